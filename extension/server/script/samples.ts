import type { Value } from "../../engine";

/** A value as it was then. Of a list, only the first items are kept. */
export type Sample =
  number | string | { readonly items: readonly (number | string)[]; readonly length: number };

const MOST_SAMPLES = 4;
const MOST_ITEMS = 12;

export function sampleOf(value: Value): Sample {
  if (typeof value !== "object") return value;
  return { items: value.slice(0, MOST_ITEMS), length: value.length };
}

/** The first few values and the last that one place in a script saw, however often it ran. */
export class Samples {
  readonly kept: Sample[] = [];
  /** A number or string that comes again at once is not counted again. */
  count = 0;

  add(value: Value): void {
    if (this.count > 0 && value === this.last) return;
    this.kept[Math.min(this.count++, MOST_SAMPLES)] = sampleOf(value);
  }

  get last(): Sample {
    return this.kept[this.kept.length - 1];
  }
}
