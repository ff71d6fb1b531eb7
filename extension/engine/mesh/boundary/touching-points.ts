import {
  boundsOfPoints,
  BoxIndex,
  closestPoint,
  coincidentPoints,
  curveBounds,
  joinedShape,
  toleranceFor,
} from "../../geometry";
import type { ModelSurface } from "../../model";
import type { Divisions } from "./divisions";
import { curvesOf } from "./outline";

/**
 * Joins what the checks take to be in one place. Points that coincide become one node. A point on a
 * curve that it does not end, as when a crack starts in the middle of a side, becomes a node of it.
 */
export function joinTouchingPoints(surface: ModelSurface, divisions: Divisions): void {
  const { loops, embeddedCurves, embeddedPoints } = surface;
  if (loops.length === 1 && embeddedCurves.length + embeddedPoints.length === 0) return;
  const curves = [...new Set(curvesOf(surface))];
  const points = new Set([...curves.flatMap(({ start, end }) => [start, end]), ...embeddedPoints]);
  const tolerance = toleranceFor(boundsOfPoints(points));
  for (const [kept, ...copies] of coincidentPoints([...points], tolerance)) {
    for (const copy of copies) {
      divisions.merge(divisions.nodeOf(copy), divisions.nodeOf(kept));
      points.delete(copy);
    }
  }
  const index = new BoxIndex(
    curves.map((curve) => ({ ...curveBounds(joinedShape(curve)), curve })),
  );
  for (const point of points) {
    for (const { curve } of index.near(boundsOfPoints([point]), tolerance)) {
      if (divisions.isOneNode(point, curve.start) || divisions.isOneNode(point, curve.end))
        continue;
      const closest = closestPoint(joinedShape(curve), point);
      if (closest.distance <= tolerance) divisions.attach(curve, closest.parameter, point);
    }
  }
}
