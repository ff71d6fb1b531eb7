import { type Token, tokenize } from "../../engine";
import { Nesting } from "./nesting";

/** What the text alone says about a caret. */
export interface Place {
  /** The word, number, string or comment that the caret is in or just after. */
  readonly token: Token | undefined;
  /** As it stands before that token. */
  readonly nesting: Nesting;
}

export function placeAt(text: string, offset: number): Place {
  const nesting = new Nesting(text);
  for (const token of tokenize(text)) {
    if (token.start >= offset) break;
    if (holdsCaret(token, offset)) {
      nesting.expectWord(token.start);
      return { token, nesting };
    }
    nesting.pass(token);
  }
  nesting.expectWord(offset);
  return { token: undefined, nesting };
}

function holdsCaret({ kind, text, end }: Token, offset: number): boolean {
  if (kind === "symbol") return false;
  const isClosed = kind === "string" || (kind === "comment" && text.startsWith("/*"));
  return isClosed ? offset < end : offset <= end;
}
