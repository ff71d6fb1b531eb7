import { centreHeight } from "../../triangulation/bisector";
import { firstEdge } from "../../triangulation/topology";
import type { Triangulation } from "../../triangulation/triangulation";
import { FLAT, leastSine } from "./least-sine";

/**
 * Uniform-degree swapping (Fan, algorithm 2.3): swaps each edge where that brings its four vertices
 * nearer to six triangles each. No swap leaves a sine below `bound`.
 */
export function swapToUniformDegree(mesh: Triangulation, bound: number): void {
  const { coordinates, origins, twins } = mesh;
  const excess = excessDegrees(mesh);
  const floor = Math.max(bound, FLAT);
  for (let triangle = 0; triangle < mesh.triangleSlots; triangle++) {
    if (!mesh.isLive(triangle)) continue;
    for (let edge = firstEdge(triangle); (edge & 3) < 3; edge++) {
      const twin = twins[edge];
      if (twin < edge) continue;
      const a = origins[edge];
      const b = origins[twin];
      const c = mesh.apex(edge);
      const d = mesh.apex(twin);
      // The sum of squares falls by twice this, less four.
      if (excess[a] + excess[b] - excess[c] - excess[d] <= 2) continue;
      if (leastSine(coordinates, c, a, d) < floor) continue;
      if (leastSine(coordinates, d, b, c) < floor) continue;
      mesh.flip(edge);
      excess[a]--;
      excess[b]--;
      excess[c]++;
      excess[d]++;
    }
  }
}

/** Triangles at each vertex, less the ideal: six, or on a curve one for each 60 degrees. */
function excessDegrees(mesh: Triangulation): Float64Array {
  const { coordinates, origins, pinned } = mesh;
  const excess = new Float64Array(mesh.vertexCount).map((_, vertex) => (pinned[vertex] ? 0 : -6));
  for (let triangle = 0; triangle < mesh.triangleSlots; triangle++) {
    if (!mesh.isLive(triangle)) continue;
    for (let edge = firstEdge(triangle); (edge & 3) < 3; edge++) {
      const vertex = mesh.apex(edge);
      excess[vertex]++;
      if (pinned[vertex] === 0) continue;
      const cotangent =
        2 * centreHeight(coordinates, origins[edge], mesh.destination(edge), vertex);
      excess[vertex] -= (3 / Math.PI) * Math.atan2(1, cotangent);
    }
  }
  return excess.map(Math.round);
}
