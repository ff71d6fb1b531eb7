import {
  boundsOfPoints,
  BoxIndex,
  closestPoint,
  curveBounds,
  distance,
  joinedShape,
  toleranceFor,
} from "../../geometry";
import type { ModelSurface } from "../../model";
import type { Divisions } from "./divisions";
import { curvesOf } from "./outline";

/**
 * Where a point of the surface lies on one of its curves without ending it, as when a crack starts
 * in the middle of a side, makes the point a node of that curve.
 */
export function attachTouchingPoints(surface: ModelSurface, divisions: Divisions): void {
  const { loops, embeddedCurves, embeddedPoints } = surface;
  if (loops.length === 1 && embeddedCurves.length + embeddedPoints.length === 0) return;
  const curves = [...new Set(curvesOf(surface))];
  const points = new Set([...curves.flatMap(({ start, end }) => [start, end]), ...embeddedPoints]);
  const tolerance = toleranceFor(boundsOfPoints(points));
  const index = new BoxIndex(
    curves.map((curve) => ({ ...curveBounds(joinedShape(curve)), curve })),
  );
  for (const point of points) {
    for (const { curve } of index.near(boundsOfPoints([point]), tolerance)) {
      if (Math.min(distance(point, curve.start), distance(point, curve.end)) <= tolerance) continue;
      const closest = closestPoint(joinedShape(curve), point);
      if (closest.distance <= tolerance) divisions.attach(curve, closest.parameter, point);
    }
  }
}
