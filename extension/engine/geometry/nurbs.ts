import { spanAt } from "./breaks";
import type { Curve, Vector } from "./curve";

/** A non-rational B-spline of one coordinate. */
class ScalarSpline {
  private readonly scratch: Float64Array;

  constructor(
    private readonly values: readonly number[],
    private readonly knots: readonly number[],
    private readonly degree: number,
  ) {
    this.scratch = new Float64Array(degree + 1);
  }

  /** De Boor's recurrence over the control values from `first` on. */
  valueAt(first: number, parameter: number): number {
    const { degree, knots, scratch } = this;
    if (degree < 0) return 0;
    for (let index = 0; index <= degree; index++) scratch[index] = this.values[first + index];
    for (let level = 1; level <= degree; level++) {
      for (let index = degree; index >= level; index--) {
        const low = knots[first + index];
        const share = (parameter - low) / (knots[first + index + degree + 1 - level] - low);
        scratch[index] = (1 - share) * scratch[index - 1] + share * scratch[index];
      }
    }
    return scratch[degree];
  }

  derivative(): ScalarSpline {
    const { degree, knots, values } = this;
    const slopes = values.slice(1).map((value, index) => {
      const width = knots[index + degree + 1] - knots[index + 1];
      return width > 0 ? (degree * (value - values[index])) / width : 0;
    });
    return new ScalarSpline(slopes, knots.slice(1, -1), degree - 1);
  }
}

class Nurbs implements Curve {
  readonly kind = "spline";
  readonly breaks: number[] = [];
  /** For each span, the first control point that bears on it. */
  private readonly firstControls: number[] = [];
  /** Weighted x, weighted y and the weight, then their first and second derivatives. */
  private readonly homogeneous: ScalarSpline[][];
  /** Subtracted before weighting, so that a distant curve keeps its digits. */
  private readonly origin: Vector;

  constructor(
    points: readonly Vector[],
    weights: readonly number[],
    knots: readonly number[],
    degree: number,
  ) {
    for (let index = degree; index < points.length; index++) {
      if (knots[index] === knots[index + 1]) continue;
      this.breaks.push(knots[index]);
      this.firstControls.push(index - degree);
    }
    this.breaks.push(1);
    this.origin = { x: points[0].x, y: points[0].y };
    const position = [
      points.map(({ x }, index) => (x - this.origin.x) * weights[index]),
      points.map(({ y }, index) => (y - this.origin.y) * weights[index]),
      weights,
    ].map((values) => new ScalarSpline(values, knots, degree));
    const velocity = position.map((spline) => spline.derivative());
    this.homogeneous = [position, velocity, velocity.map((spline) => spline.derivative())];
  }

  pointAt(parameter: number): Vector {
    const [x, y, w] = this.evaluate(0, parameter);
    return { x: this.origin.x + x / w, y: this.origin.y + y / w };
  }

  derivativeAt(parameter: number): Vector {
    const [x, y, w] = this.evaluate(0, parameter);
    const [dx, dy, dw] = this.evaluate(1, parameter);
    return { x: (dx - (dw * x) / w) / w, y: (dy - (dw * y) / w) / w };
  }

  secondDerivativeAt(parameter: number): Vector {
    const [x, y, w] = this.evaluate(0, parameter);
    const dw = this.evaluate(1, parameter)[2];
    const [ddx, ddy, ddw] = this.evaluate(2, parameter);
    const velocity = this.derivativeAt(parameter);
    return {
      x: (ddx - 2 * dw * velocity.x - (ddw * x) / w) / w,
      y: (ddy - 2 * dw * velocity.y - (ddw * y) / w) / w,
    };
  }

  private evaluate(order: number, parameter: number): number[] {
    const first = this.firstControls[spanAt(this.breaks, parameter)];
    return this.homogeneous[order].map((spline) => spline.valueAt(first, parameter));
  }
}

/**
 * A rational B-spline. The knots do not decrease and are listed with their repeats, so that there
 * are `points.length + degree + 1` of them; their range is rescaled to run from 0 to 1.
 */
export function nurbs(
  points: readonly Vector[],
  weights: readonly number[],
  knots: readonly number[],
  degree: number,
): Curve {
  const low = knots[degree];
  const width = knots[points.length] - low;
  const rescaled = knots.map((knot) => (knot - low) / width);
  return new Nurbs(points, weights, rescaled, degree);
}
