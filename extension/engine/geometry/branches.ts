/** How curves stand to each other around a point at which they meet. */
import { bisect } from "./bisect";
import type { Curve, Vector } from "./curve";
import { distance, scale, subtract } from "./vector";

/** A way out from a place on a curve: 1 towards the curve's end, -1 towards its start. */
export interface Branch {
  readonly curve: Curve;
  readonly parameter: number;
  readonly way: 1 | -1;
}

/** One branch at an end of the curve, and two anywhere else. */
export function branchesAt(curve: Curve, parameter: number): Branch[] {
  const branches: Branch[] = [];
  if (parameter > 0) branches.push({ curve, parameter, way: -1 });
  if (parameter < 1) branches.push({ curve, parameter, way: 1 });
  return branches;
}

/** Taken just inside the branch, since the curve may have a corner or stand still at its root. */
export function directionOf({ curve, parameter, way }: Branch): Vector {
  return scale(curve.derivativeAt(parameter + (way * 1e-6) / curve.breaks.length), way);
}

/**
 * Where each branch cuts one small circle about their common root, relative to that root. Unlike
 * directions, these tell tangent branches apart.
 */
export function offshoots(branches: readonly Branch[]): Vector[] {
  const centre = branches[0].curve.pointAt(branches[0].parameter);
  const reachOf = (branch: Branch, share: number): number =>
    distance(centre, pointOn(branch, share));
  const radius = Math.min(...branches.map((branch) => reachOf(branch, 1))) / 2;
  return branches.map((branch) => {
    const cut = bisect(0, 1, (share) => reachOf(branch, share) > radius);
    return subtract(pointOn(branch, cut), centre);
  });
}

/** Whether the path made of the first two branches passes through that made of the other two. */
export function passesThrough(branches: readonly Branch[]): boolean {
  const [from, to, ...others] = offshoots(branches).map(({ x, y }) => Math.atan2(y, x));
  const [enters, leaves] = others.map((bearing) => bearing > from !== bearing > to);
  return enters !== leaves;
}

/** A share of a step that is small beside the curve's spans, and stays short of its ends. */
function pointOn({ curve, parameter, way }: Branch, share: number): Vector {
  const step = Math.min(2e-3 / curve.breaks.length, way > 0 ? 1 - parameter : parameter);
  return curve.pointAt(parameter + way * share * step);
}
