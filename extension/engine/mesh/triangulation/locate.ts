import { orientation } from "./predicates";
import { firstEdge, next, previous, triangleOf } from "./topology";
import type { Triangulation } from "./triangulation";

/**
 * Walks from a triangle towards `vertex`. Returns the triangle that holds it, perhaps on an edge or
 * a corner; or, if a wall stops the walk, that wall as a negative twin.
 */
export function locate(mesh: Triangulation, start: number, vertex: number): number {
  const { coordinates, origins, twins } = mesh;
  const isBehind = (edge: number): boolean =>
    orientation(coordinates, origins[edge], origins[next(edge)], vertex) < 0;

  let entry = firstEdge(start);
  if (isBehind(entry)) entry = twins[entry];
  // Trying the two exits in a scrambled order keeps the walk from circling for ever.
  for (let scramble = vertex; entry >= 0; scramble = (Math.imul(scramble, 1664525) + 12345) | 0) {
    const first = scramble < 0 ? next(entry) : previous(entry);
    const second = scramble < 0 ? previous(entry) : next(entry);
    if (isBehind(first)) entry = twins[first];
    else if (isBehind(second)) entry = twins[second];
    else return triangleOf(entry);
  }
  return entry;
}
