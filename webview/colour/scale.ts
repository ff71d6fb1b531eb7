import { formatFigure } from "../numbers";
import type { MeasureFacts } from "./measures";

/** A stretch of a scale, by shade: from the first up to, but without, the second. */
export type ShadeRange = readonly [from: number, to: number];

/** Turns values into shades, which run from 0 at the low end of the colours to 1 at the high. */
export class Scale {
  private readonly low: number;
  private readonly span: number;

  /** Meshes that are to be compared give their values together. */
  constructor(
    readonly facts: MeasureFacts,
    samples: readonly Float32Array[],
  ) {
    const [least, most] = facts.ends ?? extremes(samples);
    const ends = [facts.decades ? most / 10 ** facts.decades : least, most];
    const [low, high] = ends.map((end) => this.straighten(end));
    // Values that differ only by rounding are one value, in the middle of the scale.
    const isFlat = !(high - low > 1e-5);
    this.low = isFlat ? low - 1 : low;
    this.span = isFlat ? 2 : high - low;
  }

  shadeOf(value: number): number {
    return Math.min(1, Math.max(0, (this.straighten(value) - this.low) / this.span));
  }

  valueAt(shade: number): number {
    const straight = this.low + shade * this.span;
    return this.facts.logarithmic ? 2 ** straight : straight;
  }

  describe(value: number): string {
    return formatFigure(value) + (this.facts.unit ?? "");
  }

  private straighten(value: number): number {
    return this.facts.logarithmic ? Math.log2(value) : value;
  }
}

function extremes(samples: readonly Float32Array[]): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const values of samples) {
    for (const value of values) {
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  return [low, high];
}
