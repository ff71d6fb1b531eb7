import type { Sizing } from "../../sizing";
import { firstEdge } from "../triangulation/topology";
import type { Triangulation } from "../triangulation/triangulation";
import type { OutlinedSurface } from "./conform";

/** The least size that extends from a vertex, as a share of its longest chord. */
const SPREAD_FLOOR = 1 / 6;

/**
 * Sizes the outline's vertices by the chords at each, or by its point. Returns the sizes that extend
 * from them, which have a floor, so that one tiny chord among long ones acts only nearby.
 */
export function sizeOutline({ outline, mesh }: OutlinedSurface, sizing: Sizing): Float64Array {
  const { sizes } = mesh;
  const longestChords = sizeByChords({ outline, mesh });
  narrowAtGaps(mesh);
  const largest = outline.chords.reduce((most, { from }) => Math.max(most, sizes[from]), 0);
  outline.embeddedVertices.forEach((vertex, index) => {
    const point = outline.surface.embeddedPoints[index];
    const limit = point.size === undefined ? largest : Infinity;
    sizes[vertex] = Math.min(sizes[vertex], sizing.atPoint(point), limit);
  });
  return longestChords.map((length, vertex) => Math.max(SPREAD_FLOOR * length, sizes[vertex]));
}

/** Gives each vertex a size nearer its shortest chord than its longest, and returns the longest. */
function sizeByChords({ outline, mesh }: OutlinedSurface): Float64Array {
  const sizes = mesh.sizes.fill(Infinity, 0, mesh.vertexCount);
  const longest = new Float64Array(mesh.vertexCount);
  for (const { from, to } of outline.chords) {
    const length = Math.sqrt(mesh.squaredDistance(from, to));
    sizes[from] = Math.min(sizes[from], length);
    sizes[to] = Math.min(sizes[to], length);
    longest[from] = Math.max(longest[from], length);
    longest[to] = Math.max(longest[to], length);
  }
  longest.forEach((length, vertex) => {
    if (length > 0) sizes[vertex] *= Math.cbrt(length / sizes[vertex]);
  });
  return longest;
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
