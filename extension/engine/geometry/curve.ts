/** A point or a direction in the model's plane. */
export interface Vector {
  readonly x: number;
  readonly y: number;
}

export type CurveKind = "line" | "polyline" | "circle" | "ellipse" | "spline";

/** A true planar curve, parametrised from 0 to 1. */
export interface Curve {
  readonly kind: CurveKind;
  /** Increasing parameters from 0 to 1, between which the curve is smooth. */
  readonly breaks: readonly number[];
  pointAt(parameter: number): Vector;
  derivativeAt(parameter: number): Vector;
  secondDerivativeAt(parameter: number): Vector;
}
