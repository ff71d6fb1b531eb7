/** Cuts a file into the pieces between which the formatter may change white space. */
import type { SourceRange } from "../../source";
import { tokenize, type Token } from "../syntax/lexer";
import type { Statement, SyntaxTree } from "../syntax/tree";
import { bodyOf } from "../syntax/walk";

/** The tokens, but a statement with a syntax error is one `invalid` piece: its sense is unknown. */
export function piecesOf(tree: SyntaxTree): Token[] {
  const { text } = tree.file;
  const faults = tree.diagnostics.map(({ range }) => range.start);
  const broken = [...brokenRanges(tree.statements, faults)];
  const pieces: Token[] = [];
  let next = 0;
  for (const token of tokenize(text)) {
    while (next < broken.length && broken[next].end <= token.start) next++;
    const range = broken.at(next);
    if (!range || token.start < range.start) pieces.push(withoutTrailingSpace(token));
    else if (token.start === range.start) {
      const { start, end } = range;
      pieces.push({ kind: "invalid", text: text.slice(start, end), start, end });
    }
  }
  return pieces;
}

function* brokenRanges(
  statements: readonly Statement[],
  faults: readonly number[],
): Generator<SourceRange> {
  for (const statement of statements) {
    const own = faults.filter((offset) => holds(statement, offset));
    const body = bodyOf(statement);
    const inBody = (offset: number): boolean => body.some((inner) => holds(inner, offset));
    if (statement.kind === "invalid" || !own.every(inBody)) yield statement.range;
    else yield* brokenRanges(body, own);
  }
}

function holds({ range }: Statement, offset: number): boolean {
  return range.start <= offset && offset < range.end;
}

function withoutTrailingSpace(token: Token): Token {
  if (token.kind !== "comment") return token;
  let length = token.text.length;
  while (" \t".includes(token.text[length - 1])) length--;
  return { ...token, text: token.text.slice(0, length), end: token.start + length };
}
