/** Uniform B-splines. The list of a closed one repeats its first point at the end. */
import type { Curve, Vector } from "./curve";
import { HermiteSpline } from "./hermite-spline";
import { nurbs } from "./nurbs";

/**
 * Open: clamped, and cubic if there are four points or more. Closed: the built-in factory's periodic
 * cubic, which does not pass through its first control point.
 */
export function bSpline(points: readonly Vector[], closed: boolean): Curve {
  if (closed) {
    const wrapped = [points[points.length - 2], ...points, points[1]];
    return polynomialSpline(wrapped, 3, (index) => index);
  }
  const degree = Math.min(3, points.length - 1);
  return polynomialSpline(points, degree, (index) =>
    Math.max(degree, Math.min(points.length, index)),
  );
}

/**
 * OpenCASCADE's closed `BSpline`: a periodic cubic with a double knot at its seam, which lies midway
 * between the first two control points.
 */
export function seamedBSpline(points: readonly Vector[]): Curve {
  const wrapped = [...points, points[1]];
  return polynomialSpline(
    wrapped,
    3,
    (index) => index - (index > 2 ? 1 : 0) - (index > wrapped.length ? 1 : 0),
  );
}

/** Converts to Hermite form, which is the same curve and much quicker to evaluate. */
function polynomialSpline(
  points: readonly Vector[],
  degree: number,
  knotAt: (index: number) => number,
): Curve {
  const knots = Array.from({ length: points.length + degree + 1 }, (_, index) => knotAt(index));
  const curve = nurbs(points, new Array<number>(points.length).fill(1), knots, degree);
  return new HermiteSpline(
    curve.breaks,
    curve.breaks.map((parameter) => curve.pointAt(parameter)),
    curve.breaks.map((parameter) => curve.derivativeAt(parameter)),
  );
}
