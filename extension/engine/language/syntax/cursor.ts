import {
  diagnostic,
  DiagnosticError,
  type Diagnostic,
  type DiagnosticDetails,
} from "../../diagnostic";
import type { SourceFile, SourceRange } from "../../source";
import { LIMITS } from "../limits";
import { invalidTokenFault } from "./invalid-token";
import { scan, type Token } from "./lexer";
import type { Subject, Word } from "./tree";

/** The parser's place in a file, and what it has gathered on the way. */
export class Cursor {
  readonly comments: SourceRange[] = [];
  readonly diagnostics: Diagnostic[] = [];
  token: Token = { kind: "end", text: "", start: 0, end: 0 };
  previous: Token = this.token;
  /** What the statement being read defines, so that its uses stay quiet if it fails. */
  subject: Subject | undefined;
  depth = 0;
  private scanned = this.token;
  private scannedFrom = -1;

  constructor(readonly file: SourceFile) {
    this.advance();
  }

  advance(): Token {
    this.previous = this.token;
    let next = this.scanFrom(this.token.end);
    for (; next.kind === "comment"; next = scan(this.file.text, next.end)) {
      this.comments.push(this.rangeOf(next));
    }
    this.token = next;
    return this.previous;
  }

  /** Moves past the closing brace that ends at `end`. */
  skipToBrace(end: number): void {
    this.token = { kind: "symbol", text: "}", start: end - 1, end };
    this.advance();
  }

  /** The token after `token`, without moving. */
  peek(token: Token = this.token): Token {
    let next = this.scanFrom(token.end);
    while (next.kind === "comment") next = scan(this.file.text, next.end);
    return next;
  }

  /** Telling one statement from another looks at the same token several times. */
  private scanFrom(offset: number): Token {
    if (offset !== this.scannedFrom) this.scanned = scan(this.file.text, offset);
    this.scannedFrom = offset;
    return this.scanned;
  }

  at(text: string): boolean {
    return this.token.text === text;
  }

  atKind(kind: Token["kind"]): boolean {
    return this.token.kind === kind;
  }

  accept(text: string): boolean {
    if (this.token.text !== text) return false;
    this.advance();
    return true;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.expected(`'${text}'`);
  }

  word(what = "a name"): Word {
    if (this.token.kind !== "word") this.expected(what);
    const token = this.advance();
    return { kind: "word", range: this.rangeOf(token), text: token.text };
  }

  /** Whether a line break lies between the last token and this one. */
  startsLine(): boolean {
    return /[\r\n]/.test(this.file.text.slice(this.previous.end, this.token.start));
  }

  /** Takes the semicolon. Where it was plainly forgotten, says so and reads on. */
  endStatement(): void {
    if (this.accept(";")) return;
    const { previous, token } = this;
    const wordFollows = token.kind === "word" && (this.startsLine() || previous.text === "}");
    if (!wordFollows && token.kind !== "end" && token.text !== "}") this.expected("';'");
    if (token.text === "}" && this.depth === 0) this.expected("';'");
    const range = { file: this.file, start: previous.end, end: previous.end };
    this.report(this.rangeOf(previous), "A semicolon is missing at the end of this statement.", {
      fixes: [{ title: "Add the missing semicolon", edits: [{ range, text: ";" }] }],
    });
  }

  /** Bounds the depth of the tree, and so of the stack of whatever walks it. */
  descend(): void {
    if (++this.depth <= LIMITS.nesting) return;
    const message = `This is nested more than ${LIMITS.nesting} deep.`;
    throw new DiagnosticError(diagnostic("limit-exceeded", this.rangeOf(this.token), message));
  }

  rangeOf({ start, end }: Token): SourceRange {
    return { file: this.file, start, end };
  }

  /** From `start` to the end of the last token taken. */
  rangeFrom(start: number): SourceRange {
    return { file: this.file, start, end: Math.max(start, this.previous.end) };
  }

  report(range: SourceRange, message: string, details?: DiagnosticDetails): void {
    this.diagnostics.push(diagnostic("syntax", range, message, details));
  }

  fail(range: SourceRange, message: string, details?: DiagnosticDetails): never {
    throw new DiagnosticError(diagnostic("syntax", range, message, details));
  }

  expected(what: string): never {
    const { token, previous } = this;
    if (token.kind === "invalid") throw new DiagnosticError(invalidTokenFault(this.rangeOf(token)));
    this.failOnForeignNumber();
    if (previous.text && (token.kind === "end" || (token.kind === "word" && this.startsLine()))) {
      this.fail(this.rangeOf(previous), `Expected ${what} after ${quoted(previous)}.`);
    }
    this.fail(this.rangeOf(token), `Expected ${what}, but found ${quoted(token)}.`);
  }

  failOnDecimalComma(comma: Token): void {
    const around = this.file.text.slice(Math.max(0, comma.start - 20), comma.end + 1);
    if (!/(?<![\w.])\d+,\d$/.test(around)) return;
    const range = this.rangeOf(comma);
    this.fail(range, "A number takes a decimal point, not a decimal comma.", {
      fixes: [{ title: "Change to a decimal point", edits: [{ range, text: "." }] }],
    });
  }

  /** A decimal comma, or a Unicode minus in an exponent, cuts a number into valid tokens. */
  private failOnForeignNumber(): void {
    const { token, previous } = this;
    this.failOnDecimalComma(token.text === "," ? token : previous);
    const next = this.peek();
    if (previous.kind === "number" && /^e$/i.test(token.text) && next.kind === "invalid")
      throw new DiagnosticError(invalidTokenFault(this.rangeOf(next)));
  }
}

function quoted({ text }: Token): string {
  const shown = text.slice(0, 30).split(/[\r\n]/)[0];
  return `'${shown}${shown === text ? "" : "…"}'`;
}
