/**
 * Reads tokens as far as a place, and tells in which brackets of which statement it lies. It needs
 * no syntax tree, since the statement that is being typed has none.
 */
import { STATEMENTS, type Token } from "../../engine";

/** The statement as a whole, or the inside of one pair of brackets. */
export interface Level {
  /** Empty for the statement. */
  readonly opener: string;
  /** The last terms before the opener, such as `Curve Loop () =`. */
  readonly head: readonly string[];
  /** The text of each token since the last comma or statement. A closed bracket is one: `()`. */
  terms: string[];
  commas: number;
  /** Braces that hold statements, as those of `Extrude` do. */
  holdsShapes: boolean;
  readonly start: number;
}

const CLOSERS = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);
/** No keyword with its brackets has more terms. */
const LONGEST_HEAD = 8;
const BLOCK_HEADER =
  /^((Else)?If (\(\)|\[\])|For (.* In {}|\(\))|(Macro|Function) \S+|Else|End(If|For)|Return)$/;
const SHAPE_WORDS = new Set([
  ...["Point", "Curve", "Line", "Surface", "Volume", "Physical"],
  ...STATEMENTS.filter(({ form }) => form === "operation").map(({ name }) => name),
]);

export class Nesting {
  /** Outermost first. */
  readonly levels: Level[] = [newLevel("", [], 0)];
  /** The tag of the latest `Field[...]`, as written but for spaces. */
  fieldTag = "";
  private readonly fieldTypes = new Map<string, string>();
  private previous: Token | undefined;

  constructor(private readonly text: string) {}

  get level(): Level {
    return this.levels[this.levels.length - 1];
  }

  /** The type that was last given to a field whose tag was written as the latest is. */
  get fieldType(): string | undefined {
    return this.fieldTypes.get(this.fieldTag);
  }

  pass(token: Token): void {
    if (token.kind === "comment") return;
    const { text, kind, end } = token;
    if (kind === "word") this.expectWord(token.start);
    const { level } = this;
    if (CLOSERS.has(text)) this.levels.push(newLevel(text, level.terms.slice(-LONGEST_HEAD), end));
    else if (text === ")" || text === "]" || text === "}") this.close(token);
    else if (text === ";") this.endStatement();
    else if (text === ",") [level.terms, level.commas] = [[], level.commas + 1];
    else this.addTerm(text);
    this.previous = token;
  }

  /** A word at `offset` starts a statement if the one before looks finished, semicolon or not. */
  expectWord(offset: number): void {
    const { level, previous } = this;
    if (level.opener || level.terms.length === 0 || !previous) return;
    const startsLine = /[\r\n]/.test(this.text.slice(previous.end, offset));
    const awaitsValue = previous.kind === "symbol" && !/^([)\]}.]|\+\+|--)$/.test(previous.text);
    const head = level.terms.slice(-LONGEST_HEAD).join(" ");
    if ((startsLine && !awaitsValue) || BLOCK_HEADER.test(head)) this.endStatement();
  }

  private addTerm(text: string): void {
    const { level } = this;
    if (level.opener === "{" && level.terms.length + level.commas === 0) {
      level.holdsShapes ||= SHAPE_WORDS.has(text);
    }
    if (level.terms.length === 3 && level.terms.join(" ") === "Field [] =") {
      this.fieldTypes.set(this.fieldTag, text);
    }
    level.terms.push(text);
  }

  private close({ text, start }: Token): void {
    const depth = this.levels.findLastIndex(({ opener }) => CLOSERS.get(opener) === text);
    if (depth < 0) return;
    const [closed] = this.levels.splice(depth);
    if (closed.head.at(-1) === "Field") {
      this.fieldTag = this.text.slice(closed.start, start).replace(/\s+/g, "");
    }
    this.level.terms.push(closed.opener + text);
  }

  /** Also closes the brackets that a half-typed statement left open. */
  private endStatement(): void {
    while (this.level.opener && !this.level.holdsShapes) this.levels.pop();
    this.level.terms = [];
    this.level.commas = 0;
  }
}

function newLevel(opener: string, head: readonly string[], start: number): Level {
  return { opener, head, terms: [], commas: 0, holdsShapes: false, start };
}
