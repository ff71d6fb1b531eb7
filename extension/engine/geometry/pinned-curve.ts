import type { Curve, Vector } from "./curve";
import { segment } from "./lines";
import { add, distance, interpolate, subtract } from "./vector";

/** The curve with its ends moved exactly on to two points, the shift being spread along it. */
export function pinnedCurve(curve: Curve, start: Vector, end: Vector): Curve {
  const [oldStart, oldEnd] = [curve.pointAt(0), curve.pointAt(1)];
  if (distance(start, oldStart) === 0 && distance(end, oldEnd) === 0) return curve;
  if (curve.kind === "line") return segment(start, end);
  const startShift = subtract(start, oldStart);
  const endShift = subtract(end, oldEnd);
  const drift = subtract(endShift, startShift);
  return {
    kind: curve.kind,
    breaks: curve.breaks,
    pointAt(parameter) {
      if (parameter === 0) return { x: start.x, y: start.y };
      if (parameter === 1) return { x: end.x, y: end.y };
      return add(curve.pointAt(parameter), interpolate(startShift, endShift, parameter));
    },
    derivativeAt: (parameter) => add(curve.derivativeAt(parameter), drift),
    secondDerivativeAt: (parameter) => curve.secondDerivativeAt(parameter),
  };
}
