import { distance, type Vector } from "../../geometry";
import { BoxTree } from "./box-tree";
import { LeastSearch } from "./least-search";

export interface SizedPoint extends Vector {
  readonly size: number;
}

/** The size is linear along it. Its ends may be one point. */
export type SizedSegment = readonly [start: SizedPoint, end: SizedPoint];

/** A record holds a segment's two ends, and then these. */
const enum Item {
  DirectionX = 4,
  DirectionY,
  Length,
  /** The size at the start, over the slope. */
  Handicap,
  /** The growth of the handicap along the segment, from 0 to 1. */
  Rise,
  /** How far back from a place's foot its best point lies, for each unit that it stands off. */
  Lean,
  Count,
}

/** The largest size that lies under those of some segments and grows no faster than a slope. */
export function envelopeOf(
  segments: readonly SizedSegment[],
  slope: number,
): (x: number, y: number, ceiling?: number) => number {
  if (segments.length === 0) return () => Infinity;
  const envelope = new Envelope(segments, slope);
  return (x, y, ceiling = Infinity) => envelope.sizeAt(x, y, ceiling);
}

class Envelope extends LeastSearch {
  constructor(
    segments: readonly SizedSegment[],
    private readonly slope: number,
  ) {
    const records = new Float64Array(Item.Count * segments.length);
    segments.forEach((segment, at) => records.set(recordOf(segment, slope), Item.Count * at));
    const tree = new BoxTree(records, Item.Count, 2);
    super(
      tree,
      tree.fold((at) => records[at + Item.Handicap], Math.min),
    );
  }

  sizeAt(x: number, y: number, ceiling: number): number {
    const reach = ceiling / this.slope;
    const least = this.search(x, y, reach);
    return least < reach ? least * this.slope : ceiling;
  }

  protected scan(start: number, end: number, x: number, y: number): void {
    const { records } = this.tree;
    for (let at = start; at < end; at += Item.Count) {
      const dx = x - records[at];
      const dy = y - records[at + 1];
      const foot = dx * records[at + Item.DirectionX] + dy * records[at + Item.DirectionY];
      const off = Math.abs(dy * records[at + Item.DirectionX] - dx * records[at + Item.DirectionY]);
      const ideal = foot - off * records[at + Item.Lean];
      const length = records[at + Item.Length];
      const best = ideal < 0 ? 0 : ideal > length ? length : ideal;
      const handicap = records[at + Item.Handicap] + best * records[at + Item.Rise];
      const value = handicap + Math.sqrt((foot - best) * (foot - best) + off * off);
      if (value < this.least) this.least = value;
    }
  }
}

/** From the finer end. Where the size outruns the slope, that end alone counts. */
function recordOf([first, second]: SizedSegment, slope: number): number[] {
  const [start, end] = first.size <= second.size ? [first, second] : [second, first];
  const length = distance(start, end);
  const handicap = start.size / slope;
  const rise = (end.size / slope - handicap) / length;
  if (!(rise < 1)) return [start.x, start.y, start.x, start.y, 1, 0, 0, handicap, 0, 0];
  const direction = [(end.x - start.x) / length, (end.y - start.y) / length];
  const lean = rise / Math.sqrt(1 - rise * rise);
  return [start.x, start.y, end.x, end.y, ...direction, length, handicap, rise, lean];
}
