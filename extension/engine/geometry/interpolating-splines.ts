/** Splines through their points. The list of a closed one repeats its first point at the end. */
import { uniformBreaks } from "./breaks";
import type { Curve, Vector } from "./curve";
import { HermiteSpline } from "./hermite-spline";
import { segment } from "./lines";
import { add, distance, scale, subtract } from "./vector";

/** The built-in factory's `Spline`: uniform Catmull-Rom, with reflected neighbours at open ends. */
export function catmullRomSpline(points: readonly Vector[], closed: boolean): Curve {
  const last = points.length - 1;
  const derivatives = points.map((_, index) => {
    if (index > 0 && index < last) {
      return scale(subtract(points[index + 1], points[index - 1]), last / 2);
    }
    if (closed) return scale(subtract(points[1], points[last - 1]), last / 2);
    const leg = Math.min(index, last - 1);
    return scale(subtract(points[leg + 1], points[leg]), last);
  });
  return new HermiteSpline(uniformBreaks(last), points, derivatives);
}

/**
 * OpenCASCADE's `Spline`: a cubic with continuous curvature, parametrised by chord length. Each end
 * tangent is that of the polynomial through the nearest four points; a closed spline uses its
 * starting tangent at both ends.
 */
export function chordLengthSpline(written: readonly Vector[], closed: boolean): Curve {
  const points = written.filter((point, at) => at === 0 || distance(point, written[at - 1]) > 0);
  if (points.length < 2) return segment(points[0], points[0]);
  const lengths = [0];
  for (let index = 1; index < points.length; index++) {
    lengths.push(lengths[index - 1] + distance(points[index - 1], points[index]));
  }
  const breaks = lengths.map((length) => length / lengths[lengths.length - 1]);
  const count = Math.min(4, closed ? points.length - 1 : points.length);
  const first = derivativeAtFirst(points.slice(0, count), breaks.slice(0, count));
  const last = closed
    ? first
    : derivativeAtFirst(points.slice(-count).reverse(), breaks.slice(-count).reverse());
  return new HermiteSpline(breaks, points, smoothDerivatives(points, breaks, first, last));
}

/** Differentiates the Lagrange polynomial through the points at the first of them. */
function derivativeAtFirst(points: readonly Vector[], parameters: readonly number[]): Vector {
  let sum: Vector = { x: 0, y: 0 };
  for (let index = 1; index < points.length; index++) {
    let weight = 1 / (parameters[index] - parameters[0]);
    for (let other = 1; other < points.length; other++) {
      if (other === index) continue;
      weight *= (parameters[0] - parameters[other]) / (parameters[index] - parameters[other]);
    }
    sum = add(sum, scale(subtract(points[index], points[0]), weight));
  }
  return sum;
}

/** Solves the tridiagonal system that makes the second derivative continuous. */
function smoothDerivatives(
  points: readonly Vector[],
  breaks: readonly number[],
  first: Vector,
  last: Vector,
): Vector[] {
  const derivatives = [first];
  const upper = [0];
  for (let index = 1; index < points.length - 1; index++) {
    const before = breaks[index] - breaks[index - 1];
    const after = breaks[index + 1] - breaks[index];
    const rightSide = add(
      scale(subtract(points[index], points[index - 1]), (3 * after) / before),
      scale(subtract(points[index + 1], points[index]), (3 * before) / after),
    );
    const pivot = 2 * (before + after) - after * upper[index - 1];
    upper.push(before / pivot);
    derivatives.push(scale(subtract(rightSide, scale(derivatives[index - 1], after)), 1 / pivot));
  }
  derivatives.push(last);
  for (let index = points.length - 2; index > 0; index--) {
    derivatives[index] = subtract(derivatives[index], scale(derivatives[index + 1], upper[index]));
  }
  return derivatives;
}
