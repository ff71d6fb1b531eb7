import type { Curve, Vector } from "./curve";
import { isStraightBetweenBreaks } from "./lines";

export interface Bounds {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
}

const AXES = ["x", "y"] as const;
/** Enough for a parabola to follow the derivative of a full ellipse in each. */
const FEWEST_PANELS = 8;

export function boundsOfPoints(points: Iterable<Vector>): Bounds {
  const bounds = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const { x, y } of points) {
    if (x < bounds.minX) bounds.minX = x;
    if (x > bounds.maxX) bounds.maxX = x;
    if (y < bounds.minY) bounds.minY = y;
    if (y > bounds.maxY) bounds.maxY = y;
  }
  return bounds;
}

export function diagonalOf({ minX, minY, maxX, maxY }: Bounds): number {
  return Math.hypot(maxX - minX, maxY - minY);
}

/** The distance within which two places in these bounds count as one, at any scale and offset. */
export function toleranceFor(bounds: Bounds): number {
  const reach = Math.max(-bounds.minX, bounds.maxX, -bounds.minY, bounds.maxY);
  return 1e-10 * diagonalOf(bounds) + 8 * Number.EPSILON * reach;
}

/** The tight box of the true curve. */
export function curveBounds(curve: Curve): Bounds {
  return boundsOfPoints(monotoneBreaks(curve).map((parameter) => curve.pointAt(parameter)));
}

/** The curve's breaks, and the parameters between them at which x or y turns back. */
export function monotoneBreaks(curve: Curve): readonly number[] {
  const { breaks } = curve;
  if (isStraightBetweenBreaks(curve)) return breaks;
  const panels = Math.ceil(FEWEST_PANELS / (breaks.length - 1));
  const parameters = [0];
  for (let span = 1; span < breaks.length; span++) {
    // Stay inside the span: the derivative may jump at its ends.
    const margin = 1e-7 * (breaks[span] - breaks[span - 1]);
    const from = breaks[span - 1] + margin;
    const step = (breaks[span] - margin - from) / panels;
    for (let panel = 0; panel < panels; panel++) {
      for (const turn of turningPoints(curve, from + panel * step, from + (panel + 1) * step)) {
        if (turn > parameters[parameters.length - 1]) parameters.push(turn);
      }
    }
    parameters.push(breaks[span]);
  }
  return parameters;
}

/** In increasing order. None is missed on a cubic, whose derivative is a parabola. */
function turningPoints(curve: Curve, from: number, to: number): number[] {
  const first = curve.derivativeAt(from);
  const middle = curve.derivativeAt((from + to) / 2);
  const last = curve.derivativeAt(to);
  const turns: number[] = [];
  for (const axis of AXES) {
    const [start, end] = [first[axis], last[axis]];
    if (start < 0 !== end < 0) {
      turns.push(turningPoint(curve, axis, from, to));
      continue;
    }
    const vertex = 0.5 + (start - end) / (4 * (start + end - 2 * middle[axis]));
    if (!(vertex > 0 && vertex < 1)) continue;
    const between = from + vertex * (to - from);
    if (curve.derivativeAt(between)[axis] < 0 === start < 0) continue;
    turns.push(turningPoint(curve, axis, from, between), turningPoint(curve, axis, between, to));
  }
  return turns.length > 1 ? turns.sort((a, b) => a - b) : turns;
}

/** Newton's method on one coordinate's derivative, kept inside a bracket of its sign change. */
function turningPoint(curve: Curve, axis: "x" | "y", low: number, high: number): number {
  const fallsAtFirst = curve.derivativeAt(low)[axis] < 0;
  const precision = 1e-9 * (high - low);
  let parameter = (low + high) / 2;
  for (let step = 0; step < 40; step++) {
    const slope = curve.derivativeAt(parameter)[axis];
    if (slope < 0 === fallsAtFirst) low = parameter;
    else high = parameter;
    const next = parameter - slope / curve.secondDerivativeAt(parameter)[axis];
    if (Math.abs(next - parameter) <= precision) break;
    parameter = next > low && next < high ? next : (low + high) / 2;
  }
  return parameter;
}
