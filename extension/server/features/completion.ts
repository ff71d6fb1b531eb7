import type { CompletionItem, CompletionList, CompletionParams } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { offerAt } from "../completion/offer";
import { quotedItems } from "../completion/quoted";
import type { Vocabularies } from "../completion/vocabularies";
import type { Nesting } from "../text/nesting";
import { placeAt } from "../text/place";
import type { Workspace } from "../workspace";

export const COMPLETION_TRIGGERS = [".", "{", " ", '"', "/"];

export async function completion(
  document: TextDocument,
  { position, context }: CompletionParams,
  vocabularies: Vocabularies,
  workspace: Workspace,
): Promise<CompletionList> {
  const [text, offset] = [document.getText(), document.offsetAt(position)];
  const { token, nesting } = placeAt(text, offset);
  const list = (items: CompletionItem[], start = token?.start ?? offset): CompletionList => {
    const range = { start: document.positionAt(start), end: position };
    const placed = items.map((item) => ({ ...item, textEdit: { range, newText: item.label } }));
    return { isIncomplete: false, items: placed };
  };
  if (token && /^["']/.test(token.text)) {
    const typed = text.slice(token.start + 1, offset);
    const folder = typed.slice(0, typed.lastIndexOf("/") + 1);
    const items = await quotedItems(nesting, folder, document.uri, workspace);
    return list(items, token.start + 1 + folder.length);
  }
  if (token && token.kind !== "word" && !/^\d+$/.test(token.text)) return list([]);
  const { items, isNarrow } = offerAt(nesting, text);
  const trigger = context?.triggerCharacter;
  if (trigger !== undefined && !(isNarrow && startsItem(trigger, nesting))) return list([]);
  if (typeof items !== "function") return list(items);
  const { vocabulary, isCurrent } = await vocabularies.of(document.uri);
  return { ...list(items(vocabulary)), isIncomplete: !isCurrent };
}

/** A space opens the list after a comma, an equals sign or a keyword, but not in a sum. */
function startsItem(trigger: string, { level }: Nesting): boolean {
  return trigger !== "/" && (!level.opener || level.terms.length === 0);
}
