import type { Context } from "../evaluate/context";
import { evaluateNumbers } from "../evaluate/expressions";
import type { Expression } from "../syntax/tree";

/** `Layers{n}` or `Layers{{counts}, {heights}}`, as node positions from 0 to 1. */
export function evaluateLayers(context: Context, node: Expression): number[] {
  const lists = (node.kind === "list" ? node.items : [node]).map((item) =>
    evaluateNumbers(context, item),
  );
  const [counts, heights = [1]] = lists;
  if (lists.length < 1 || lists.length > 2 || counts.length !== heights.length) {
    context.fail(
      "bad-value",
      node.range,
      "Layers takes {count}, or {{counts}, {heights}} with a height for each count.",
    );
  }
  const fractions = [0];
  counts.forEach((written, index) => {
    const count = Math.max(1, Math.trunc(Math.abs(written)));
    const [from, to] = [index > 0 ? heights[index - 1] : 0, heights[index]];
    if (!(to > from && count < Infinity))
      context.fail(
        "bad-value",
        node.range,
        "Layers takes finite counts, and heights that rise from above 0 to 1.",
      );
    context.allowList(fractions.length + count, node.range, count);
    for (let layer = 1; layer <= count; layer++)
      fractions.push(from + ((to - from) * layer) / count);
  });
  // Heights summed in a loop seldom end exactly on 1.
  return fractions.map((fraction) => fraction / fractions[fractions.length - 1]);
}
