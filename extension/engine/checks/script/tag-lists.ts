/** Rewrites the items of a list of tags as text, so that computed tags stay computed. */
import type { Syntax } from "../../language";
import { textOf } from "./edits";

const WRITTEN_RANGE = /^(-?\d+)\s*:\s*(-?\d+)$/;
const WHOLE_LIST = /\[\s*\]|\(\s*\)|\{/;

/** Whether the item may give any number of tags. */
export function isListed({ kind, range }: Syntax.Expression): boolean {
  return kind === "range" || WHOLE_LIST.test(textOf(range));
}

/** The tags of a range such as `3:7`, whose ends are plain numbers. */
export function writtenRange(text: string): number[] | undefined {
  const ends = WRITTEN_RANGE.exec(text);
  if (!ends) return undefined;
  const [from, to] = [Number(ends[1]), Number(ends[2])];
  const step = from <= to ? 1 : -1;
  return Array.from({ length: Math.abs(to - from) + 1 }, (_, index) => from + step * index);
}

/** Tags as list items, with a range for each run of three or more. */
export function writeTags(tags: readonly (number | string)[]): string {
  const items: string[] = [];
  for (let from = 0, to = 0; from < tags.length; from = ++to) {
    const step = Number(tags[from + 1]) - Number(tags[from]);
    while (Math.abs(step) === 1 && Number(tags[to + 1]) - Number(tags[to]) === step) to++;
    if (to - from < 2) to = from;
    items.push(to === from ? String(tags[from]) : `${tags[from]}:${tags[to]}`);
  }
  return items.join(", ");
}

/** The item with each of its signs changed, in the same order; nothing where that is not safe. */
export function negated(item: Syntax.Expression): string | undefined {
  const text = textOf(item.range);
  if (/\+\+|--/.test(text)) return undefined;
  switch (item.kind) {
    case "number":
    case "name":
    case "subscript":
    case "function":
      return `-${text}`;
    case "unary":
      return text.startsWith("-") ? text.slice(1).trimStart() : undefined;
    case "binary":
    case "conditional":
      return isListed(item) ? undefined : `-(${text})`;
    case "range":
      return negatedRange(item.step ? [item.from, item.to, item.step] : [item.from, item.to]);
    default:
      return undefined;
  }
}

/** As `negated`, but with its tags in the opposite order too. */
export function reversed(item: Syntax.Expression): string | undefined {
  if (item.kind === "range") return item.step ? undefined : negatedRange([item.to, item.from]);
  return isListed(item) ? undefined : negated(item);
}

function negatedRange(parts: readonly Syntax.Expression[]): string | undefined {
  const texts = parts.map(negated);
  return texts.includes(undefined) ? undefined : texts.join(":");
}
