import type { InlayHint, InlayHintParams } from "vscode-languageserver";
import { formatSamples } from "../describe/values";
import { overlap, toRange } from "../locations";
import type { Caret } from "../script/script";

/** Shows the tags that `newp` and its kin gave. */
export function inlayHints({ script, file }: Caret, shown: InlayHintParams): InlayHint[] {
  return [...script.trace.newTags.in(file.source.path).values()].flatMap(({ range, values }) => {
    const word = toRange(range);
    if (!overlap(word, shown.range)) return [];
    return { position: word.end, label: `= ${formatSamples(values)}`, paddingLeft: true };
  });
}
