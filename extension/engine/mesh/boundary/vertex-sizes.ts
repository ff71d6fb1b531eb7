import type { Sizing } from "../../sizing";
import type { OutlinedSurface } from "./conform";

/** Sizes the outline's vertices as Gmsh does: by the shortest chord at each, or by its point. */
export function sizeOutline({ outline, mesh }: OutlinedSurface, sizing: Sizing): void {
  const sizes = mesh.sizes.fill(Infinity, 0, mesh.vertexCount);
  for (const { from, to } of outline.chords) {
    const length = Math.sqrt(mesh.squaredDistance(from, to));
    sizes[from] = Math.min(sizes[from], length);
    sizes[to] = Math.min(sizes[to], length);
  }
  const longest = outline.chords.reduce((most, { from }) => Math.max(most, sizes[from]), 0);
  outline.embeddedVertices.forEach((vertex, index) => {
    const point = outline.surface.embeddedPoints[index];
    const limit = point.size === undefined ? longest : Infinity;
    sizes[vertex] = Math.min(sizes[vertex], sizing.atPoint(point), limit);
  });
}
