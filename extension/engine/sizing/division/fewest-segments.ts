import { cross, type Curve, isStraightBetweenBreaks } from "../../geometry";
import type { ModelCurve } from "../../model";
import type { MeshOptions } from "../../options";

/** Gmsh rounds a count up, unless it is within a hundredth of the whole number below. */
export function roundCount(segments: number): number {
  return Math.floor(segments + 0.99);
}

/** Gmsh's minima, except that a closed curve always has the three that enclose something. */
export function fewestSegments({ shape, start, end }: ModelCurve, options: MeshOptions): number {
  if (isStraightBetweenBreaks(shape)) return 1;
  const isConic = shape.kind === "circle" || shape.kind === "ellipse";
  const onCurve = Math.trunc(options.minimumCurveNodes) - 1;
  const onCircle = Math.trunc(options.minimumCircleNodes);
  if (start === end) return Math.max(3, isConic ? onCircle : onCurve);
  return Math.max(
    1,
    isConic ? roundCount(((onCircle - 1) * sweepOf(shape)) / (2 * Math.PI)) : onCurve,
  );
}

/** The angle that a conic's parameter runs through. Ratios of areas survive its stretching. */
function sweepOf(conic: Curve): number {
  const inward = conic.secondDerivativeAt(0);
  const cosine = cross(conic.derivativeAt(0.5), inward) / cross(conic.derivativeAt(0), inward);
  return 2 * Math.acos(Math.min(Math.max(cosine, -1), 1)) || 0;
}
