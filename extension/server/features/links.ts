import type { DocumentLink } from "vscode-languageserver";
import { toRange, uriOf } from "../locations";
import type { Caret } from "../script/script";

/** Links the path of each file that can be included, whether it is written out or computed. */
export function links({ script, file }: Caret): DocumentLink[] {
  return script
    .inclusionsIn(file)
    .filter(({ path }) => script.file(path))
    .map(({ range, path }) => ({ range: toRange(range), target: uriOf(path) }));
}
