import { add, chordLengthSpline, cross, dot, scale, subtract, type Vector } from "../../geometry";

/** A nose that turns by more than this at one point is sharp, and stays a corner. */
const SHARP_NOSE = (3 * Math.PI) / 4;

/** A clamped cubic B-spline. */
export interface Side {
  readonly controls: readonly Vector[];
  readonly knots: readonly number[];
}

/** The angle through which a chain of points turns at one of them, from 0 to π. */
export function turnAt(points: readonly Vector[], at: number): number {
  const before = subtract(points[at], points[at - 1]);
  const after = subtract(points[at + 1], points[at]);
  return Math.abs(Math.atan2(cross(before, after), dot(before, after)));
}

/**
 * The upper and lower sides of an outline, cut at its foremost point from one spline through all
 * its points, so that the curvature is continuous round the nose.
 */
export function sidesOf(outline: readonly Vector[]): [upper: Side, lower: Side] {
  const last = outline.length - 1;
  let nose = 1;
  for (let at = 2; at < last; at++) if (outline[at].x < outline[nose].x) nose = at;
  return turnAt(outline, nose) > SHARP_NOSE
    ? [stretch(outline.slice(0, nose + 1), 0, nose), stretch(outline.slice(nose), 0, last - nose)]
    : [stretch(outline, 0, nose), stretch(outline, nose, last)];
}

/** Exactly the spline through the points between two of them: each control point is a blossom. */
function stretch(points: readonly Vector[], first: number, last: number): Side {
  const spline = chordLengthSpline(points, false);
  const breaks = spline.breaks.slice(first, last + 1);
  const inner = breaks.map((at, index) => {
    const before = at - (breaks[index - 1] ?? at);
    const after = (breaks[index + 1] ?? at) - at;
    const along = scale(spline.derivativeAt(at), (after - before) / 3);
    const outward = scale(spline.secondDerivativeAt(at), (-before * after) / 6);
    return add(points[first + index], add(along, outward));
  });
  const [start, end] = [breaks[0], breaks[breaks.length - 1]];
  const knots = breaks.map((at) => (at - start) / (end - start));
  return {
    controls: [points[first], ...inner, points[last]],
    knots: [0, 0, 0, ...knots, 1, 1, 1],
  };
}
