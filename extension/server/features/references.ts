import type { Location, ReferenceParams } from "vscode-languageserver";
import { toLocation } from "../locations";
import { occurrencesAt } from "../script/occurrences";
import type { Caret } from "../script/script";

export function references(caret: Caret, { context }: ReferenceParams): Location[] {
  return occurrencesAt(caret, caret.script.files)
    .filter(({ role }) => role === "reference" || context.includeDeclaration)
    .map(({ range }) => toLocation(range));
}
