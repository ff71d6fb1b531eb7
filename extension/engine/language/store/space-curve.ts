/** The true shapes of stored curves, wherever in space they are. */
import { curveBounds, transformedCurve } from "../../geometry";
import { curveShape } from "./curve-shape";
import { findPlane, placementOf, project, projectPlacement } from "./plane";
import type { PlacedForm, StoredCurve } from "./store";
import { mapPosition, type Position } from "./transform";

/** Nothing for a faulty curve, or one that lies in no coordinate plane. */
export function placedForm(curve: StoredCurve): PlacedForm | undefined {
  if (curve.form.type === "Placed") return curve.form;
  const { plane, strays } = findPlane(curve.points);
  if (strays.length > 0) return undefined;
  const points = curve.points.map((point) => project(plane, point));
  const shape = curveShape(curve, points, plane);
  return "reason" in shape ? undefined : { type: "Placed", shape, placement: placementOf(plane) };
}

export function positionOn({ shape, placement }: PlacedForm, parameter: number): Position {
  return mapPosition(placement, { ...shape.pointAt(parameter), z: 0 });
}

/** Positions that have the same bounding box as the curve. */
export function extremesOf(curve: StoredCurve): readonly Position[] {
  const form = curve.form.type === "Line" ? undefined : placedForm(curve);
  if (!form) return curve.points;
  const [top, front] = (["xy", "xz"] as const).map((axes) =>
    curveBounds(
      transformedCurve(form.shape, projectPlacement({ axes, offset: 0 }, form.placement)),
    ),
  );
  return [
    { x: top.minX, y: top.minY, z: front.minY },
    { x: top.maxX, y: top.maxY, z: front.maxY },
  ];
}

/** Positions that lie in a plane only if the whole curve does. */
export function witnessesOf({ form, points }: StoredCurve): readonly Position[] {
  if (form.type !== "Placed") return points;
  return [...points, ...[0.2, 0.45, 0.8].map((parameter) => positionOn(form, parameter))];
}
