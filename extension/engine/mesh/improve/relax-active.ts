import { firstEdge, next, previous } from "../triangulation/topology";
import type { Triangulation } from "../triangulation/triangulation";
import { triangleEnergy } from "./angle-energy";
import type { Relaxer } from "./relaxer";

export interface RelaxationEffort {
  /** Only the corners of triangles with more energy than this start out active. */
  readonly poor: number;
  /** A vertex that gains less than this goes to rest, and does not wake its neighbours. */
  readonly worthwhile: number;
  readonly sweeps: number;
}

/** Relaxes the vertices of poor triangles, and their neighbours for as long as that pays. */
export function relaxActive(mesh: Triangulation, relaxer: Relaxer, effort: RelaxationEffort): void {
  const { origins, twins, leaving } = mesh;
  const active = new Uint8Array(mesh.vertexCount);
  for (let triangle = 0; triangle < mesh.triangleSlots; triangle++) {
    if (!mesh.isLive(triangle) || triangleEnergy(mesh, triangle, relaxer.weights) <= effort.poor)
      continue;
    const edge = firstEdge(triangle);
    active[origins[edge]] = active[origins[edge + 1]] = active[origins[edge + 2]] = 1;
  }
  for (let sweep = 0; sweep < effort.sweeps; sweep++) {
    for (let vertex = 0; vertex < active.length; vertex++) {
      if (active[vertex] === 0) continue;
      if (!mesh.isFree(vertex) || !relaxer.relax(mesh, vertex, effort.worthwhile)) {
        active[vertex] = 0;
        continue;
      }
      let spoke = leaving[vertex];
      do {
        active[origins[next(spoke)]] = 1;
        spoke = twins[previous(spoke)];
      } while (spoke !== leaving[vertex]);
    }
  }
}
