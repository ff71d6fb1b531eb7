/**
 * Exact predicates on vertices, with y pointing up. Each first tries plain floating point against
 * Shewchuk's error bound, in a function small enough to be inlined, and calls the library only when
 * the sign is in doubt.
 */
import { incircle, orient2d } from "robust-predicates";

const ORIENTATION_ERROR = 2 * Number.EPSILON;
const CIRCLE_ERROR = 6 * Number.EPSILON;

/** 1 if a, b, c run counter-clockwise, -1 if clockwise, 0 if they lie in line. */
export function orientation(xy: Float64Array, a: number, b: number, c: number): number {
  const left = (xy[2 * a] - xy[2 * c]) * (xy[2 * b + 1] - xy[2 * c + 1]);
  const right = (xy[2 * a + 1] - xy[2 * c + 1]) * (xy[2 * b] - xy[2 * c]);
  const bound = ORIENTATION_ERROR * Math.abs(left + right);
  if (left - right > bound) return 1;
  if (right - left > bound) return -1;
  return exactOrientation(xy, a, b, c);
}

/** Whether d lies strictly inside the circle through the counter-clockwise a, b, c. */
export function inCircle(xy: Float64Array, a: number, b: number, c: number, d: number): boolean {
  const x = xy[2 * d];
  const y = xy[2 * d + 1];
  const ax = xy[2 * a] - x;
  const ay = xy[2 * a + 1] - y;
  const bx = xy[2 * b] - x;
  const by = xy[2 * b + 1] - y;
  const cx = xy[2 * c] - x;
  const cy = xy[2 * c + 1] - y;
  const liftA = ax * ax + ay * ay;
  const liftB = bx * bx + by * by;
  const liftC = cx * cx + cy * cy;
  const determinant =
    liftA * (bx * cy - by * cx) + liftB * (cx * ay - cy * ax) + liftC * (ax * by - ay * bx);
  // Never below the determinant's permanent, since |bx cy| + |by cx| <= (liftB + liftC) / 2.
  const bound = CIRCLE_ERROR * (liftA * (liftB + liftC) + liftB * liftC);
  return Math.abs(determinant) > bound ? determinant > 0 : exactlyInCircle(xy, a, b, c, d);
}

/**
 * Whether d is a better apex than c for the base from a to b, with both on its left. Of four points on
 * one circle the newest counts as outside, which makes the Delaunay triangulation unique.
 */
export function isBetterApex(
  xy: Float64Array,
  a: number,
  b: number,
  c: number,
  d: number,
): boolean {
  if (inCircle(xy, a, b, d, c)) return false;
  if (inCircle(xy, a, b, c, d)) return true;
  const newest = Math.max(a, b, c, d);
  if (newest === a) return orientation(xy, d, b, c) > 0;
  if (newest === b) return orientation(xy, a, d, c) > 0;
  return newest === c;
}

function exactOrientation(xy: Float64Array, a: number, b: number, c: number): number {
  // The library takes y as pointing down.
  const clockwise = orient2d(
    xy[2 * a],
    xy[2 * a + 1],
    xy[2 * b],
    xy[2 * b + 1],
    xy[2 * c],
    xy[2 * c + 1],
  );
  return clockwise < 0 ? 1 : clockwise > 0 ? -1 : 0;
}

function exactlyInCircle(xy: Float64Array, a: number, b: number, c: number, d: number): boolean {
  const determinant = incircle(
    xy[2 * a],
    xy[2 * a + 1],
    xy[2 * b],
    xy[2 * b + 1],
    xy[2 * c],
    xy[2 * c + 1],
    xy[2 * d],
    xy[2 * d + 1],
  );
  return determinant > 0;
}
