import type { Sample, Samples } from "../script/samples";
import { shorten } from "./markdown";

const LONGEST_STRING = 120;

/** Ten digits hide rounding errors, but not the detail of a map coordinate. */
export function formatNumber(value: number, digits = 10): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(digits)));
}

/** A length, area or size. */
export function formatMeasure(value: number): string {
  return formatNumber(value, 6);
}

export function formatSample(sample: Sample): string {
  if (typeof sample === "number") return formatNumber(sample);
  if (typeof sample === "string") return `"${shorten(sample, LONGEST_STRING)}"`;
  const { items, length } = sample;
  const rest = length > items.length ? [`… ${length - items.length} more`] : [];
  return `{${[...items.map(formatSample), ...rest].join(", ")}}`;
}

/** Such as `1, 2, 3, 4, … 40`. */
export function formatSamples({ kept, count }: Samples): string {
  const texts = kept.map(formatSample);
  const last = texts.pop();
  return [...texts, count > kept.length ? `… ${last}` : last].join(", ");
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Such as `1, 2, 3, 4, 5, 6, 7, 8, … 40`. */
export function formatTags(tags: readonly number[], most = 8): string {
  if (tags.length <= most + 1) return tags.join(", ");
  return `${tags.slice(0, most).join(", ")}, … ${tags[tags.length - 1]}`;
}
