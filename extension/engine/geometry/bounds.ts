import type { Curve, Vector } from "./curve";
import { isStraightBetweenBreaks } from "./lines";

export interface Bounds {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
}

const SAMPLES_PER_SPAN = 4;
const SAMPLES_PER_ARC = 16;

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
  const samples = breaks.length > 8 ? SAMPLES_PER_SPAN : SAMPLES_PER_ARC;
  const parameters = [0];
  for (let span = 1; span < breaks.length; span++) {
    const width = breaks[span] - breaks[span - 1];
    // Stay inside the span: the derivative may jump at its ends.
    const margin = 1e-7 * width;
    let low = breaks[span - 1] + margin;
    let before = curve.derivativeAt(low);
    for (let sample = 1; sample <= samples; sample++) {
      const high = breaks[span - 1] + margin + ((width - 2 * margin) * sample) / samples;
      const after = curve.derivativeAt(high);
      const inX = before.x < 0 !== after.x < 0 ? turningPoint(curve, "x", low, high) : NaN;
      const inY = before.y < 0 !== after.y < 0 ? turningPoint(curve, "y", low, high) : NaN;
      if (inY < inX) parameters.push(inY);
      if (inX > parameters[parameters.length - 1]) parameters.push(inX);
      if (inY > parameters[parameters.length - 1]) parameters.push(inY);
      low = high;
      before = after;
    }
    parameters.push(breaks[span]);
  }
  return parameters;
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
