import { spanAt } from "./breaks";
import type { Curve, CurveKind, Vector } from "./curve";
import { segment } from "./lines";
import { scale } from "./vector";

class SubCurve implements Curve {
  readonly kind: CurveKind;
  readonly breaks: readonly number[];

  constructor(
    readonly whole: Curve,
    private readonly from: number,
    private readonly to: number,
  ) {
    this.kind = whole.kind;
    const [low, high] = [Math.min(from, to), Math.max(from, to)];
    const inner = whole.breaks
      .slice(spanAt(whole.breaks, low) + 1, spanAt(whole.breaks, high) + 1)
      .map((parameter) => (parameter - from) / (to - from))
      .filter((parameter) => parameter > 1e-12 && parameter < 1 - 1e-12);
    this.breaks = [0, ...(from < to ? inner : inner.reverse()), 1];
  }

  onWhole(parameter: number): number {
    return (1 - parameter) * this.from + parameter * this.to;
  }

  pointAt(parameter: number): Vector {
    return this.whole.pointAt(this.onWhole(parameter));
  }

  derivativeAt(parameter: number): Vector {
    return scale(this.whole.derivativeAt(this.onWhole(parameter)), this.to - this.from);
  }

  secondDerivativeAt(parameter: number): Vector {
    const factor = (this.to - this.from) ** 2;
    return scale(this.whole.secondDerivativeAt(this.onWhole(parameter)), factor);
  }
}

/** The stretch between two parameters; it runs backwards if `from` is the larger. */
export function subCurve(curve: Curve, from: number, to: number): Curve {
  if (curve.kind === "line") return segment(curve.pointAt(from), curve.pointAt(to));
  if (curve instanceof SubCurve) {
    return new SubCurve(curve.whole, curve.onWhole(from), curve.onWhole(to));
  }
  return new SubCurve(curve, from, to);
}
