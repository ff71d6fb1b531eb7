import {
  closestPoint,
  type Curve,
  curveBounds,
  diagonalOf,
  joinedShape,
  subCurve,
} from "../../geometry";
import type { ModelCurve, ModelPoint } from "../../model";
import type { Clash } from "./clashes";

/** The most that the lens between the end and the crossing measures, as shares of the smaller curve. */
const LONGEST = 0.02;
const THICKEST = 1e-4;

/**
 * Whether two curves cross a hair's breadth from an end that they share, as two splines often do at
 * a trailing edge. Chords step over such a crossing unless the mesh is finer than it is long.
 */
export function isHairline({ kind, first, second, onFirst, onSecond }: Clash): boolean {
  if (kind !== "crossing" || first === second) return false;
  const [one, other] = [tipOf(first, onFirst[0]), tipOf(second, onSecond[0])];
  if (one.end !== other.end) return false;
  const size = Math.min(sizeOf(first.shape), sizeOf(second.shape));
  if (sizeOf(one.stretch) > LONGEST * size) return false;
  return [0.25, 0.5, 0.75].every(
    (along) => closestPoint(other.stretch, one.stretch.pointAt(along)).distance <= THICKEST * size,
  );
}

/** The stretch from the curve's nearer end to the parameter. */
function tipOf(curve: ModelCurve, parameter: number): { end: ModelPoint; stretch: Curve } {
  return {
    end: parameter < 0.5 ? curve.start : curve.end,
    stretch: subCurve(joinedShape(curve), parameter < 0.5 ? 0 : 1, parameter),
  };
}

function sizeOf(curve: Curve): number {
  return diagonalOf(curveBounds(curve));
}
