import { Triangulation } from "./triangulation";

/** Makes `target` the same as `source`, sharing nothing with it. */
export function copyInto(source: Triangulation, target = new Triangulation(0, 0)): Triangulation {
  target.origins = source.origins.slice();
  target.twins = source.twins.slice();
  target.leaving = source.leaving.slice();
  target.wallEdges = source.wallEdges.slice();
  target.triangleSlots = source.triangleSlots;
  target.freeTriangles.items = source.freeTriangles.items.slice();
  target.freeTriangles.length = source.freeTriangles.length;
  target.coordinates = source.coordinates.slice();
  target.sizes = source.sizes.slice();
  target.pinned = source.pinned.slice();
  target.vertexCount = source.vertexCount;
  return target;
}
