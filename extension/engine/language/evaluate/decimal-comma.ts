/** A decimal comma in a list is valid syntax, and shows only by there being too many numbers. */
import type { Expression } from "../syntax/tree";

/** A sentence to append to a message, if two of the items may be the halves of one number. */
export function decimalCommaHint(items: readonly Expression[]): string {
  const pairs = tightPairs(items);
  const likeliest = pairs.find((pair) => /,\d*[1-9]/.test(pair));
  return likeliest ? ` If ${likeliest} is one number, write a point for its decimal comma.` : "";
}

/** Whether the list has a space after each comma but those between two whole numbers. */
export function singlesOutPair(items: readonly Expression[]): boolean {
  const tight = items.filter((item, index) => index > 0 && adjoin(items[index - 1], item)).length;
  return tight === tightPairs(items).length && 2 * tight <= items.length - 1;
}

export function itemsIn(node: Expression): readonly Expression[] {
  return node.kind === "list" ? node.items : [node];
}

function tightPairs(items: readonly Expression[]): string[] {
  return items.slice(1).flatMap((item, index) => {
    if (!adjoin(items[index], item)) return [];
    const { file, start } = items[index].range;
    return /(?<![\w.])\d+,\d+(?![\d.])/.exec(file.text.slice(start, item.range.end))?.[0] ?? [];
  });
}

function adjoin(first: Expression, second: Expression): boolean {
  return second.range.start === first.range.end + 1;
}
