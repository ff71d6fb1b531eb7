import type { Curve, Vector } from "../../geometry";
import type { Plane } from "../../model";
import { placementOf } from "../store/plane";
import type { CurveForm } from "../store/store";
import { mapPosition, type Position } from "../store/transform";

export function positionIn(plane: Plane, { x, y }: Vector): Position {
  return mapPosition(placementOf(plane), { x, y, z: 0 });
}

/** The form of a curve that is stored with its two ends alone. */
export function formIn(plane: Plane, shape: Curve): CurveForm {
  if (shape.kind === "line") return { type: "Line" };
  return { type: "Placed", shape, placement: placementOf(plane) };
}
