import { type DocumentHighlight, DocumentHighlightKind } from "vscode-languageserver";
import { toRange } from "../locations";
import { occurrencesAt } from "../script/occurrences";
import type { Caret } from "../script/script";

export function highlights(caret: Caret): DocumentHighlight[] {
  return occurrencesAt(caret, [caret.file]).map(({ range, role }) => ({
    range: toRange(range),
    kind: role === "definition" ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
  }));
}
