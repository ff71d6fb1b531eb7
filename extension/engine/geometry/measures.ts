import type { Curve, Vector } from "./curve";
import { isStraightBetweenBreaks } from "./lines";
import { cross, distance, distanceToSegment, norm, subtract } from "./vector";

/** Five-point Gauss-Legendre on [-1, 1], exact up to degree nine. */
const GAUSS_NODES = [
  -0.906179845938664, -0.5384693101056831, 0, 0.5384693101056831, 0.906179845938664,
];
const GAUSS_WEIGHTS = [
  0.23692688505618908, 0.47862867049936647, 0.5688888888888889, 0.47862867049936647,
  0.23692688505618908,
];
const DEEPEST_SUBDIVISION = 16;

type Integrand = (parameter: number) => number;

export function curveLength(curve: Curve): number {
  if (curve.kind === "circle") return norm(curve.derivativeAt(0));
  const { breaks } = curve;
  const speed: Integrand = (parameter) => norm(curve.derivativeAt(parameter));
  let length = 0;
  for (let span = 1; span < breaks.length; span++) {
    const [from, to] = [breaks[span - 1], breaks[span]];
    if (isStraightBetweenBreaks(curve)) length += distance(curve.pointAt(from), curve.pointAt(to));
    else length += integrate(speed, from, to, gauss(speed, from, to), 0);
  }
  return length;
}

/** The signed area that a ray from `origin` sweeps as it follows the curve. */
export function sweptArea(curve: Curve, origin: Vector): number {
  if (curve.kind === "line") {
    return cross(subtract(curve.pointAt(0), origin), curve.derivativeAt(0)) / 2;
  }
  const { breaks } = curve;
  const rate: Integrand = (parameter) =>
    cross(subtract(curve.pointAt(parameter), origin), curve.derivativeAt(parameter)) / 2;
  // The rule is exact on a cubic span; arcs and rational spans need more panels.
  const panels = Math.ceil(16 / (breaks.length - 1));
  let area = 0;
  for (let span = 1; span < breaks.length; span++) {
    const from = breaks[span - 1];
    const width = breaks[span] - from;
    if (isStraightBetweenBreaks(curve)) {
      area += width * rate(from + width / 2);
      continue;
    }
    for (let panel = 0; panel < panels; panel++) {
      area += gauss(rate, from + (width * panel) / panels, from + (width * (panel + 1)) / panels);
    }
  }
  return area;
}

/** One over the radius of curvature: never negative, and 0 where the curve stands still. */
export function curvatureAt(curve: Curve, parameter: number): number {
  return Math.abs(signedCurvature(curve, parameter));
}

/** Positive where the curve turns left. */
export function signedCurvature(curve: Curve, parameter: number): number {
  const velocity = curve.derivativeAt(parameter);
  const speed = norm(velocity);
  if (speed === 0) return 0;
  return cross(velocity, curve.secondDerivativeAt(parameter)) / speed ** 3;
}

/** Parameters from 0 to 1, with every break, whose chords stay within `tolerance` of the curve. */
export function flattenCurve(curve: Curve, tolerance: number): number[] {
  if (isStraightBetweenBreaks(curve)) return [...curve.breaks];
  const parameters = [0];
  const visit = (from: number, to: number, depth: number): void => {
    const [start, end] = [curve.pointAt(from), curve.pointAt(to)];
    // The curve may stray a little further between the samples than at them.
    const strays = (fraction: number): boolean =>
      distanceToSegment(curve.pointAt(from + fraction * (to - from)), start, end) > 0.9 * tolerance;
    if (depth < DEEPEST_SUBDIVISION && (strays(0.5) || strays(0.25) || strays(0.75))) {
      visit(from, (from + to) / 2, depth + 1);
      visit((from + to) / 2, to, depth + 1);
    } else {
      parameters.push(to);
    }
  };
  for (let span = 1; span < curve.breaks.length; span++) {
    visit(curve.breaks[span - 1], curve.breaks[span], 0);
  }
  return parameters;
}

function gauss(integrand: Integrand, from: number, to: number): number {
  const half = (to - from) / 2;
  let sum = 0;
  for (let index = 0; index < GAUSS_NODES.length; index++) {
    sum += GAUSS_WEIGHTS[index] * integrand(from + half * (1 + GAUSS_NODES[index]));
  }
  return sum * half;
}

function integrate(
  integrand: Integrand,
  from: number,
  to: number,
  estimate: number,
  depth: number,
): number {
  const middle = (from + to) / 2;
  const left = gauss(integrand, from, middle);
  const right = gauss(integrand, middle, to);
  const unsettled = Math.abs(left + right - estimate) > 1e-8 * Math.abs(estimate);
  if (!unsettled || depth === DEEPEST_SUBDIVISION / 2) return left + right;
  return (
    integrate(integrand, from, middle, left, depth + 1) +
    integrate(integrand, middle, to, right, depth + 1)
  );
}
