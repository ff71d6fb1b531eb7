import { type Bounds, circularArc, type Curve, polyline } from "../../geometry";
import type { ModelCurve, ModelPoint } from "../../model";

export interface Box extends Bounds {
  readonly kind: "box";
}

export interface Ball {
  readonly kind: "ball";
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

/** A place to which a field gives sizes of its own, and the size there if the field states one. */
export type Source = { readonly size?: number } & (
  | { readonly kind: "point"; readonly point: ModelPoint }
  | { readonly kind: "curve"; readonly curve: ModelCurve }
  | Box
  | Ball
);

export type FieldSource = Source & { readonly field: number };

/** How far within a region its outline is drawn, as a share of its width. */
const INSET = 1e-6;

export function boundsOfRegion(region: Box | Ball): Bounds {
  if (region.kind === "box") return region;
  const { x, y, radius } = region;
  return { minX: x - radius, minY: y - radius, maxX: x + radius, maxY: y + radius };
}

/** A curve itself, or the edge of a region from just inside it. */
export function outlineOf(source: Exclude<Source, { kind: "point" }>): Curve {
  if (source.kind === "curve") return source.curve.shape;
  if (source.kind === "ball")
    return circularArc(source, (1 - INSET) * source.radius, 0, 2 * Math.PI);
  const insetX = INSET * (source.maxX - source.minX);
  const insetY = INSET * (source.maxY - source.minY);
  const [left, right] = [source.minX + insetX, source.maxX - insetX];
  const [bottom, top] = [source.minY + insetY, source.maxY - insetY];
  const corner = { x: left, y: bottom };
  return polyline([
    corner,
    { x: right, y: bottom },
    { x: right, y: top },
    { x: left, y: top },
    corner,
  ]);
}
