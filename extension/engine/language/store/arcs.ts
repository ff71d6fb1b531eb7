/** Arcs from their start, centre and end, with Gmsh's tolerances. */
import {
  circularArc,
  cross,
  distance,
  dot,
  ellipticArc,
  norm,
  pinnedCurve,
  scale,
  subtract,
  type Curve,
  type Vector,
} from "../../geometry";
import type { Factory } from "../../model";

/** Why no curve can be made, as the end of a sentence that starts with its name. */
export interface ShapeFault {
  readonly code: "bad-arc" | "degenerate-curve";
  readonly reason: string;
}

/** How far the two radii may differ, as a share of their sum. */
const RADIUS_TOLERANCE: Readonly<Record<Factory, number>> = { "built-in": 0.1, opencascade: 1e-6 };
/** Within this sine of a half turn, rounding must not decide the way round. */
const STRAIGHT = 1e-12;

function shorterSweep(from: Vector, to: Vector, halfTurn: number): number {
  const [sine, cosine] = [cross(from, to), dot(from, to)];
  return cosine < 0 && Math.abs(sine) <= STRAIGHT * -cosine ? halfTurn : Math.atan2(sine, cosine);
}

function rounded(value: number): number {
  return Number(value.toPrecision(6));
}

export function circleThrough(
  [start, centre, end]: readonly Vector[],
  factory: Factory,
  clockwiseHalfTurn: boolean,
): Curve | ShapeFault {
  const [from, to] = [subtract(start, centre), subtract(end, centre)];
  const [radius, endRadius] = [norm(from), norm(to)];
  if (
    radius === 0 ||
    Math.abs(radius - endRadius) > RADIUS_TOLERANCE[factory] * (radius + endRadius)
  ) {
    const reason = `starts ${rounded(radius)} from its centre but ends ${rounded(endRadius)} from it. Its points are start, centre and end, in that order`;
    return { code: "bad-arc", reason };
  }
  const sweep = shorterSweep(from, to, clockwiseHalfTurn ? -Math.PI : Math.PI);
  if (sweep === 0)
    return {
      code: "degenerate-curve",
      reason:
        "starts and ends in the same direction from its centre. A full circle takes two arcs or more",
    };
  return pinnedCurve(circularArc(centre, radius, Math.atan2(from.y, from.x), sweep), start, end);
}

/** With three points, or with its axis point at its centre, the start lies on an axis. */
export function ellipseThrough(points: readonly Vector[]): Curve | ShapeFault {
  const [start, centre] = points;
  const end = points[points.length - 1];
  const hasAxisPoint = points.length === 4 && distance(points[2], centre) > 0;
  const axis = subtract(hasAxisPoint ? points[2] : start, centre);
  if (norm(axis) === 0) return { code: "bad-arc", reason: "starts at its centre" };
  const along = scale(axis, 1 / norm(axis));
  const [from, to] = [start, end].map((point) => {
    const offset = subtract(point, centre);
    return { x: dot(along, offset), y: cross(along, offset) };
  });
  // Both ends satisfy x²/a² + y²/b² = 1, which is linear in 1/a² and 1/b².
  const determinant = (from.x * to.y) ** 2 - (to.x * from.y) ** 2;
  if (Math.abs(determinant) <= STRAIGHT * (norm(from) * norm(to)) ** 2) {
    return {
      code: "bad-arc",
      reason: "has ends that mirror each other, so they fix no single ellipse. Split it at an axis",
    };
  }
  const major = Math.sqrt(determinant / (to.y ** 2 - from.y ** 2));
  const minor = Math.sqrt(determinant / (from.x ** 2 - to.x ** 2));
  if (!(major * minor > 0 && major * minor < Infinity)) {
    return { code: "bad-arc", reason: "has ends that lie on no ellipse with this centre and axis" };
  }
  const [first, last] = [from, to].map(({ x, y }) => ({ x: x / major, y: y / minor }));
  const across = { x: -along.y, y: along.x };
  const arc = ellipticArc(
    centre,
    scale(along, major),
    scale(across, minor),
    Math.atan2(first.y, first.x),
    shorterSweep(first, last, Math.PI),
  );
  return pinnedCurve(arc, start, end);
}
