import type { Curve, CurveKind, Vector } from "./curve";
import { segment } from "./lines";

/** The map `x' = xx x + xy y + dx`, `y' = yx x + yy y + dy`. */
export interface Affine {
  readonly xx: number;
  readonly xy: number;
  readonly yx: number;
  readonly yy: number;
  readonly dx: number;
  readonly dy: number;
}

export function transformPoint(point: Vector, affine: Affine): Vector {
  const { x, y } = transformDirection(point, affine);
  return { x: x + affine.dx, y: y + affine.dy };
}

function transformDirection({ x, y }: Vector, { xx, xy, yx, yy }: Affine): Vector {
  return { x: xx * x + xy * y, y: yx * x + yy * y };
}

function compose(first: Affine, second: Affine): Affine {
  const xAxis = transformDirection({ x: first.xx, y: first.yx }, second);
  const yAxis = transformDirection({ x: first.xy, y: first.yy }, second);
  const shift = transformPoint({ x: first.dx, y: first.dy }, second);
  return { xx: xAxis.x, yx: xAxis.y, xy: yAxis.x, yy: yAxis.y, dx: shift.x, dy: shift.y };
}

function keepsCircles({ xx, xy, yx, yy }: Affine): boolean {
  const [first, second] = [xx * xx + yx * yx, xy * xy + yy * yy];
  return Math.abs(first - second) + Math.abs(xx * xy + yx * yy) <= 1e-12 * (first + second);
}

class TransformedCurve implements Curve {
  readonly kind: CurveKind;
  readonly breaks: readonly number[];

  constructor(
    readonly original: Curve,
    readonly affine: Affine,
  ) {
    this.kind = original.kind === "circle" && !keepsCircles(affine) ? "ellipse" : original.kind;
    this.breaks = original.breaks;
  }

  pointAt(parameter: number): Vector {
    return transformPoint(this.original.pointAt(parameter), this.affine);
  }

  derivativeAt(parameter: number): Vector {
    return transformDirection(this.original.derivativeAt(parameter), this.affine);
  }

  secondDerivativeAt(parameter: number): Vector {
    return transformDirection(this.original.secondDerivativeAt(parameter), this.affine);
  }
}

export function transformedCurve(curve: Curve, affine: Affine): Curve {
  if (curve.kind === "line") {
    return segment(
      transformPoint(curve.pointAt(0), affine),
      transformPoint(curve.pointAt(1), affine),
    );
  }
  if (curve instanceof TransformedCurve) {
    return new TransformedCurve(curve.original, compose(curve.affine, affine));
  }
  return new TransformedCurve(curve, affine);
}
