import { spanAt } from "./breaks";
import type { Curve, Vector } from "./curve";

/** The constant, linear, quadratic and cubic coefficients of x, then those of y. */
const STRIDE = 8;

/** The piecewise cubic with a given point and derivative at each break. */
export class HermiteSpline implements Curve {
  readonly kind = "spline";
  private readonly coefficients: Float64Array;
  private readonly end: Vector;

  constructor(
    readonly breaks: readonly number[],
    points: readonly Vector[],
    derivatives: readonly Vector[],
  ) {
    const spanCount = breaks.length - 1;
    this.end = { x: points[spanCount].x, y: points[spanCount].y };
    this.coefficients = new Float64Array(STRIDE * spanCount);
    for (let span = 0; span < spanCount; span++) {
      const width = breaks[span + 1] - breaks[span];
      const from = points[span];
      const to = points[span + 1];
      const leaving = derivatives[span];
      const arriving = derivatives[span + 1];
      this.fit(STRIDE * span, from.x, to.x, width * leaving.x, width * arriving.x);
      this.fit(STRIDE * span + 4, from.y, to.y, width * leaving.y, width * arriving.y);
    }
  }

  pointAt(parameter: number): Vector {
    if (parameter === 1) return this.end;
    const { breaks, coefficients: c } = this;
    const span = spanAt(breaks, parameter);
    const t = (parameter - breaks[span]) / (breaks[span + 1] - breaks[span]);
    const at = STRIDE * span;
    return {
      x: c[at] + t * (c[at + 1] + t * (c[at + 2] + t * c[at + 3])),
      y: c[at + 4] + t * (c[at + 5] + t * (c[at + 6] + t * c[at + 7])),
    };
  }

  derivativeAt(parameter: number): Vector {
    const { breaks, coefficients: c } = this;
    const span = spanAt(breaks, parameter);
    const width = breaks[span + 1] - breaks[span];
    const t = (parameter - breaks[span]) / width;
    const at = STRIDE * span;
    return {
      x: (c[at + 1] + t * (2 * c[at + 2] + 3 * t * c[at + 3])) / width,
      y: (c[at + 5] + t * (2 * c[at + 6] + 3 * t * c[at + 7])) / width,
    };
  }

  secondDerivativeAt(parameter: number): Vector {
    const { breaks, coefficients: c } = this;
    const span = spanAt(breaks, parameter);
    const width = breaks[span + 1] - breaks[span];
    const t = (parameter - breaks[span]) / width;
    const at = STRIDE * span;
    return {
      x: (2 * c[at + 2] + 6 * t * c[at + 3]) / (width * width),
      y: (2 * c[at + 6] + 6 * t * c[at + 7]) / (width * width),
    };
  }

  private fit(at: number, from: number, to: number, leaving: number, arriving: number): void {
    this.coefficients[at] = from;
    this.coefficients[at + 1] = leaving;
    this.coefficients[at + 2] = 3 * (to - from) - 2 * leaving - arriving;
    this.coefficients[at + 3] = leaving + arriving - 2 * (to - from);
  }
}
