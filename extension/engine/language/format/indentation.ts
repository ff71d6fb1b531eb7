import type { Token } from "../syntax/lexer";
import type { SyntaxTree } from "../syntax/tree";
import { statementsOf } from "../syntax/walk";

const OPENING_WORD = /^(For|If|ElseIf|Else|Macro|Function)$/;
const CLOSING_WORD = /^(EndFor|ElseIf|Else|EndIf|Return)$/;
const OPENING_BRACKET = /^[([{]$/;
const CLOSING_BRACKET = /^[)\]}]$/;

/** Follows blocks and brackets through a file's pieces, and tells how deep each line lies. */
export class Indentation {
  private readonly statementStarts: ReadonlySet<number>;
  /** For each open bracket, the depth of the line that opened it. */
  private readonly brackets: number[] = [];
  private blocks = 0;
  private lineDepth = 0;

  constructor({ statements }: SyntaxTree) {
    this.statementStarts = new Set(
      Array.from(statementsOf(statements), ({ range }) => range.start),
    );
  }

  /** The depth of a line that starts with `piece`. Its `code` is the next piece that is no comment. */
  startLine(piece: Token, code: Token | undefined): number {
    const bracket = this.brackets.at(-1);
    if (bracket !== undefined) this.lineDepth = bracket + Number(!CLOSING_BRACKET.test(piece.text));
    else if (CLOSING_WORD.test(piece.text)) this.lineDepth = Math.max(0, this.blocks - 1);
    else this.lineDepth = this.blocks + Number(code !== undefined && this.continues(code));
    return this.lineDepth;
  }

  pass({ text }: Token): void {
    if (OPENING_BRACKET.test(text)) this.brackets.push(this.lineDepth);
    else if (CLOSING_BRACKET.test(text)) this.lineDepth = this.brackets.pop() ?? this.lineDepth;
    if (CLOSING_WORD.test(text)) this.blocks = Math.max(0, this.blocks - 1);
    if (OPENING_WORD.test(text)) this.blocks++;
  }

  /** A brace that opens a line stays under its keyword, as its partner will. */
  private continues({ start, text }: Token): boolean {
    return !this.statementStarts.has(start) && !CLOSING_WORD.test(text) && text !== "{";
  }
}
