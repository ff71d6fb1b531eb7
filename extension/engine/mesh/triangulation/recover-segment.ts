import { orientation } from "./predicates";
import { next, NONE, previous } from "./topology";
import type { Triangulation } from "./triangulation";

/** What keeps a segment out of a triangulation: a vertex on it, or a segment across it. */
export type Obstacle = { readonly vertex: number } | { readonly segment: number };

/** The half-edge from a to b, or NONE. Vertex a must touch no wall. */
export function findEdge(mesh: Triangulation, a: number, b: number): number {
  const first = mesh.leaving[a];
  let spoke = first;
  do {
    if (mesh.destination(spoke) === b) return spoke;
    spoke = mesh.rotate(spoke);
  } while (spoke !== first);
  return NONE;
}

/**
 * Makes a to b an edge by flipping those that cross it (Sloan, 1993), or says why it cannot be one.
 * `segmentBetween` names the segments that are in already, which must not be flipped.
 */
export function recoverSegment(
  mesh: Triangulation,
  a: number,
  b: number,
  segmentBetween: (a: number, b: number) => number | undefined,
): Obstacle | undefined {
  if (findEdge(mesh, a, b) !== NONE) return undefined;
  const { coordinates, origins } = mesh;
  const side = (vertex: number): number => orientation(coordinates, a, b, vertex);

  let spoke = mesh.leaving[a];
  while (side(mesh.destination(spoke)) > 0 || side(mesh.apex(spoke)) <= 0) {
    spoke = mesh.rotate(spoke);
  }
  if (side(mesh.destination(spoke)) === 0) return { vertex: mesh.destination(spoke) };

  // Each crossing half-edge runs from the right of the segment to its left.
  const crossings: [number, number][] = [];
  for (let edge = next(spoke); ;) {
    const segment = segmentBetween(origins[edge], mesh.destination(edge));
    if (segment !== undefined) return { segment };
    crossings.push([origins[edge], mesh.destination(edge)]);
    const twin = mesh.twins[edge];
    const beyond = mesh.apex(twin);
    if (beyond === b) break;
    if (side(beyond) === 0) return { vertex: beyond };
    edge = side(beyond) > 0 ? next(twin) : previous(twin);
  }
  flipAway(mesh, crossings, side);
  return undefined;
}

function flipAway(
  mesh: Triangulation,
  crossings: [number, number][],
  side: (vertex: number) => number,
): void {
  const { coordinates } = mesh;
  for (let waiting = crossings; waiting.length > 0;) {
    const remaining: [number, number][] = [];
    for (const [from, to] of waiting) {
      // The frame's corners come last and touch walls, so search from the lower end.
      const edge = findEdge(mesh, Math.min(from, to), Math.max(from, to));
      const c = mesh.apex(edge);
      const d = mesh.apex(mesh.twins[edge]);
      if (orientation(coordinates, c, d, from) * orientation(coordinates, c, d, to) >= 0) {
        remaining.push([from, to]);
        continue;
      }
      mesh.flip(edge);
      if (side(c) * side(d) < 0) remaining.push([c, d]);
    }
    waiting = remaining;
  }
}
