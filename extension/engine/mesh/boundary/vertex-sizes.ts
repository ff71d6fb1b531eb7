import type { Sizing } from "../../sizing";
import { firstEdge } from "../triangulation/topology";
import type { Triangulation } from "../triangulation/triangulation";
import type { OutlinedSurface } from "./conform";

/** Sizes the outline's vertices as Gmsh does: by the shortest chord at each, or by its point. */
export function sizeOutline({ outline, mesh }: OutlinedSurface, sizing: Sizing): void {
  const sizes = mesh.sizes.fill(Infinity, 0, mesh.vertexCount);
  for (const { from, to } of outline.chords) {
    const length = Math.sqrt(mesh.squaredDistance(from, to));
    sizes[from] = Math.min(sizes[from], length);
    sizes[to] = Math.min(sizes[to], length);
  }
  narrowAtGaps(mesh);
  const longest = outline.chords.reduce((most, { from }) => Math.max(most, sizes[from]), 0);
  outline.embeddedVertices.forEach((vertex, index) => {
    const point = outline.surface.embeddedPoints[index];
    const limit = point.size === undefined ? longest : Infinity;
    sizes[vertex] = Math.min(sizes[vertex], sizing.atPoint(point), limit);
  });
}

/** A narrow gap lowers the sizes at its sides, but by half at most, since the chords stay long. */
function narrowAtGaps(mesh: Triangulation): void {
  const { origins, sizes } = mesh;
  const byChords = sizes.slice(0, mesh.vertexCount);
  for (let triangle = 0; triangle < mesh.triangleSlots; triangle++) {
    if (!mesh.isLive(triangle)) continue;
    for (let edge = firstEdge(triangle); (edge & 3) < 3; edge++) {
      const [from, to] = [origins[edge], mesh.destination(edge)];
      if (byChords[to] === Infinity) continue;
      const gap = Math.sqrt(mesh.squaredDistance(from, to));
      sizes[from] = Math.min(sizes[from], Math.max(gap, byChords[from] / 2));
    }
  }
}
