/** The formulas of `MathEval` fields: a small language of its own, inside a string. */

export type Expression =
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "name"; readonly name: string; readonly offset: number }
  | Call;

/** A function or an operator, applied. Negation is `neg`, and `a ? b : c` is `?`. */
export interface Call {
  readonly kind: "call";
  readonly name: string;
  readonly operands: readonly Expression[];
  readonly offset: number;
}

export interface ParsedExpression {
  readonly expression: Expression;
  /** It holds something like `-x^2`, which Gmsh reads as `(-x)^2` in a formula, and so do we. */
  readonly hasSignedBase: boolean;
}

export class ExpressionError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|[A-Za-z_]\w*|[<>=!]=|&&|\|\||\S/gu;
const TOKEN_LIMIT = 4000;
const NESTING_LIMIT = 100;

/** From the loosest binding to the tightest. All group to the left. */
const LEVELS = [["||"], ["&&"], ["==", "!="], ["<", "<=", ">", ">="], ["+", "-"], ["*", "/", "%"]];

/** With `powerBeforeSign`, `-x^2` is `-(x^2)`, as it is in mathematics. */
export function parseExpression(text: string, { powerBeforeSign = false } = {}): ParsedExpression {
  return new Parser(text, powerBeforeSign).parse();
}

class Parser {
  private readonly tokens: { text: string; offset: number }[] = [];
  private position = 0;
  private depth = 0;
  private hasSignedBase = false;

  constructor(
    text: string,
    private readonly powerBeforeSign: boolean,
  ) {
    for (const match of text.matchAll(TOKEN)) {
      if (this.tokens.push({ text: match[0], offset: match.index }) > TOKEN_LIMIT) {
        throw new ExpressionError(`it has more than ${TOKEN_LIMIT} terms and signs`, match.index);
      }
    }
    this.tokens.push({ text: "", offset: text.length });
  }

  parse(): ParsedExpression {
    const expression = this.conditional();
    if (this.next.text !== "") throw this.expected("an operator");
    return { expression, hasSignedBase: this.hasSignedBase };
  }

  private get next(): { text: string; offset: number } {
    return this.tokens[this.position];
  }

  private conditional(): Expression {
    const condition = this.binary(0);
    const { offset } = this.next;
    if (!this.accept("?")) return condition;
    const whenTrue = this.nested();
    this.require(":");
    return { kind: "call", name: "?", operands: [condition, whenTrue, this.nested()], offset };
  }

  private nested(parse = () => this.conditional()): Expression {
    if (++this.depth > NESTING_LIMIT) {
      throw new ExpressionError(`it nests more than ${NESTING_LIMIT} deep`, this.next.offset);
    }
    const expression = parse();
    this.depth--;
    return expression;
  }

  private binary(level: number): Expression {
    if (level === LEVELS.length) return this.power();
    let left = this.binary(level + 1);
    while (LEVELS[level].includes(this.next.text)) {
      const { text: name, offset } = this.tokens[this.position++];
      left = { kind: "call", name, operands: [left, this.binary(level + 1)], offset };
    }
    return left;
  }

  private power(): Expression {
    const negative = this.next.text === "-";
    const base = this.signed();
    const { offset } = this.next;
    if (!this.accept("^")) return base;
    this.hasSignedBase ||= negative;
    return { kind: "call", name: "^", operands: [base, this.nested(() => this.power())], offset };
  }

  private signed(): Expression {
    const { offset } = this.next;
    if (this.accept("+")) return this.nested(() => this.signed());
    if (!this.accept("-")) return this.atom();
    const operand = this.nested(() => (this.powerBeforeSign ? this.power() : this.signed()));
    return { kind: "call", name: "neg", operands: [operand], offset };
  }

  private atom(): Expression {
    const { text, offset } = this.next;
    if (this.accept("(")) {
      const inner = this.nested();
      this.require(")");
      return inner;
    }
    if (!/^(\w|\.\d)/.test(text)) throw this.expected("a number, a name or '('");
    this.position++;
    if (/^[\d.]/.test(text)) return { kind: "number", value: Number(text) };
    if (!this.accept("(")) return { kind: "name", name: text, offset };
    const operands = [this.nested()];
    while (this.accept(",")) operands.push(this.nested());
    this.require(")");
    return { kind: "call", name: text, operands, offset };
  }

  private accept(text: string): boolean {
    const found = this.next.text === text;
    if (found) this.position++;
    return found;
  }

  private require(text: string): void {
    if (!this.accept(text)) throw this.expected(`'${text}'`);
  }

  private expected(what: string): ExpressionError {
    const { text, offset } = this.next;
    const found = text === "" ? "the end" : `'${text}'`;
    return new ExpressionError(`expected ${what}, but found ${found}`, offset);
  }
}
