import { type Curve, distance, distanceToSegment, isStraightBetweenBreaks } from "../../geometry";
import type { SizedPoint, SizedSegment } from "../spatial/envelope";

/** How far the size may stray from linear, and the curve from its chord, as a share of the size. */
const TOLERANCE = 0.02;
const MOST_HALVINGS = 12;
const FEWEST_CURVED_PIECES = 8;

export interface TraceSettings {
  /** The longest segment in which no dip of the size can hide, given the size at its ends. */
  readonly longest?: (size: number) => number;
  /** Increasing parameters between which to trace; the curve's breaks by default. */
  readonly breaks?: readonly number[];
}

/** Chords that stand for a curve and a finite size along it. */
export function traceSizes(
  shape: Curve,
  sizeAt: (parameter: number) => number,
  { longest = () => Infinity, breaks = shape.breaks }: TraceSettings = {},
): SizedSegment[] {
  const segments: SizedSegment[] = [];
  const probe = (parameter: number): Probe => {
    const { x, y } = shape.pointAt(parameter);
    return { x, y, size: sizeAt(parameter), parameter };
  };
  const fewest = isStraightBetweenBreaks(shape) ? 1 : FEWEST_CURVED_PIECES;

  function visit(start: Probe, end: Probe, depth: number): void {
    const middle = probe((start.parameter + end.parameter) / 2);
    const least = Math.min(start.size, middle.size, end.size);
    const length = distance(start, middle) + distance(middle, end);
    const stray = Math.max(
      Math.abs(middle.size - (start.size + end.size) / 2),
      distanceToSegment(middle, start, end),
    );
    const isSettled =
      (end.parameter - start.parameter) * fewest <= 1 &&
      length <= longest(least) &&
      (stray <= TOLERANCE * least || length <= least / 4);
    if (isSettled || depth === MOST_HALVINGS) {
      segments.push([start, end]);
      return;
    }
    visit(start, middle, depth + 1);
    visit(middle, end, depth + 1);
  }

  const probes = breaks.map(probe);
  for (let at = 1; at < probes.length; at++) visit(probes[at - 1], probes[at], 0);
  return segments;
}

interface Probe extends SizedPoint {
  readonly parameter: number;
}
