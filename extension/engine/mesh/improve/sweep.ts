import type { Triangulation } from "../triangulation/triangulation";
import type { Star } from "./star";

export interface Smoother {
  /** The neighbours of the vertex last given to `move`. */
  readonly star: Star;
  /** Moves a free vertex to a better place. True if that made enough of a difference to go on. */
  move(mesh: Triangulation, vertex: number): boolean;
}

/**
 * Smooths the vertices that are marked active. Each then goes to rest, and wakes its neighbours only
 * if it moved, so later sweeps pass over all that has settled.
 */
export function sweep(
  mesh: Triangulation,
  smoother: Smoother,
  active: Uint8Array,
  sweeps: number,
): void {
  const { star } = smoother;
  for (let done = 0, moving = true; done < sweeps && moving; done++) {
    moving = false;
    for (let vertex = 0; vertex < mesh.vertexCount; vertex++) {
      if (active[vertex] === 0) continue;
      active[vertex] = 0;
      if (!mesh.isFree(vertex) || !smoother.move(mesh, vertex)) continue;
      moving = true;
      for (let at = 0; at < star.degree; at++) active[star.neighbours[at]] = 1;
    }
  }
}
