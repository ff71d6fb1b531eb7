/** A logarithmic axis that holds some positive values with a little room to spare. */

const MARGIN = 0.08;
const LEAST_MARGIN_IN_DECADES = 0.1;
const MOST_LABELS = 7;

export interface Tick {
  /** It stands at this digit times ten to this power. */
  readonly digit: number;
  readonly power: number;
  readonly position: number;
  readonly isLabelled: boolean;
}

export class LogAxis {
  private readonly low: number;
  private readonly high: number;

  /** In pixels, the least value is near `start` and the greatest near `end`. */
  constructor(
    values: readonly number[],
    readonly start: number,
    readonly end: number,
  ) {
    const [low, high] = [Math.min(...values), Math.max(...values)].map(Math.log10);
    // A single value still needs a labelled tick on either side.
    const margin = Math.max(MARGIN * (high - low), LEAST_MARGIN_IN_DECADES, 0.4 - (high - low) / 2);
    [this.low, this.high] = [low - margin, high + margin];
  }

  positionOf(value: number): number {
    const share = (Math.log10(value) - this.low) / (this.high - this.low);
    return this.start + share * (this.end - this.start);
  }

  ticks(): Tick[] {
    const decades = this.high - this.low;
    const labelled = decades < 2.5 ? [1, 2, 5] : [1];
    const stride = Math.ceil(decades / MOST_LABELS);
    const ticks: Tick[] = [];
    for (let power = Math.floor(this.low); power <= this.high; power++) {
      for (let digit = 1; digit < (stride > 1 ? 2 : 10); digit++) {
        const logarithm = power + Math.log10(digit);
        if (logarithm < this.low || logarithm > this.high) continue;
        const isLabelled = labelled.includes(digit) && power % stride === 0;
        ticks.push({ digit, power, position: this.positionOf(10 ** logarithm), isLabelled });
      }
    }
    return ticks;
  }
}
