import type { FormattingOptions, Range, TextEdit } from "vscode-languageserver";
import { formattingEdits, type SourceFile } from "../../engine";
import { overlap, toRange } from "../locations";

/** The edits for the whole file, or those that end within `selection`. */
export function formatting(
  file: SourceFile,
  { insertSpaces, tabSize }: FormattingOptions,
  selection?: Range,
): TextEdit[] {
  return formattingEdits(file, insertSpaces ? " ".repeat(tabSize) : "\t")
    .map(({ range, text }) => ({ range: toRange(range), newText: text }))
    .filter(({ range: { end } }) => !selection || overlap({ start: end, end }, selection));
}
