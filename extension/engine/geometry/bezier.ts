import { uniformBreaks } from "./breaks";
import type { Curve, Vector } from "./curve";
import { scale, subtract } from "./vector";

const NEGLIGIBLE_WEIGHT = 1e-18;

/** One Bézier curve of whatever degree the points give. */
export function bezier(written: readonly Vector[]): Curve {
  const points = written.map(({ x, y }) => ({ x, y }));
  const velocities = hodograph(points);
  const accelerations = hodograph(velocities);
  return {
    kind: "spline",
    // It is smooth throughout, but those who sample it expect no more of a span than of a cubic.
    breaks: uniformBreaks(Math.ceil(velocities.length / 3)),
    pointAt: (parameter) => bernsteinMean(points, parameter),
    derivativeAt: (parameter) => bernsteinMean(velocities, parameter),
    secondDerivativeAt: (parameter) => bernsteinMean(accelerations, parameter),
  };
}

function hodograph(points: readonly Vector[]): Vector[] {
  return points.slice(1).map((point, at) => scale(subtract(point, points[at]), points.length - 1));
}

/** Sums outwards from the heaviest weight, so that no degree overflows or takes quadratic time. */
function bernsteinMean(points: readonly Vector[], parameter: number): Vector {
  const degree = points.length - 1;
  if (degree < 0) return { x: 0, y: 0 };
  const heaviest = Math.max(0, Math.min(degree, Math.round(parameter * degree)));
  const base = points[heaviest];
  let x = 0;
  let y = 0;
  let total = 1;
  for (let step = -1; step <= 1; step += 2) {
    const odds = step > 0 ? parameter / (1 - parameter) : (1 - parameter) / parameter;
    let weight = 1;
    for (let index = heaviest + step; index >= 0 && index <= degree; index += step) {
      const rank = step > 0 ? index : degree - index;
      weight *= (odds * (degree - rank + 1)) / rank;
      if (Math.abs(weight) < NEGLIGIBLE_WEIGHT) break;
      x += weight * (points[index].x - base.x);
      y += weight * (points[index].y - base.y);
      total += weight;
    }
  }
  return { x: base.x + x / total, y: base.y + y / total };
}
