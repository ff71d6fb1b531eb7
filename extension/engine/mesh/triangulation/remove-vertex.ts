import type { IntegerList } from "./arrays";
import { legalise } from "./delaunay";
import { orientation } from "./predicates";
import { next, previous } from "./topology";
import type { Triangulation } from "./triangulation";

/** Whether every triangle stays counter-clockwise if the origin of `edge` merges into its end. */
export function canCollapse(mesh: Triangulation, edge: number): boolean {
  const kept = mesh.destination(edge);
  const last = next(mesh.twins[edge]);
  for (let spoke = mesh.rotate(edge); spoke !== last; spoke = mesh.rotate(spoke)) {
    if (orientation(mesh.coordinates, kept, mesh.destination(spoke), mesh.apex(spoke)) <= 0) {
      return false;
    }
  }
  return true;
}

/**
 * Takes a free vertex out of a constrained Delaunay triangulation, which stays one. Only the
 * triangles around it change. `scratch` must be empty, and is left so.
 */
export function removeVertex(mesh: Triangulation, vertex: number, scratch: IntegerList): void {
  let edge = mesh.leaving[vertex];
  // Cut ears off the ring of neighbours until one of them can see all the rest.
  while (!canCollapse(mesh, edge)) {
    const following = mesh.rotate(edge);
    if (isEar(mesh, edge)) {
      const twin = mesh.twins[edge];
      mesh.flip(edge);
      scratch.push(edge);
      scratch.push(next(edge));
      scratch.push(previous(edge));
      scratch.push(twin);
    }
    edge = following;
  }
  let spoke = edge;
  do {
    scratch.push(spoke);
    scratch.push(next(spoke));
    scratch.push(previous(spoke));
    spoke = mesh.rotate(spoke);
  } while (spoke !== edge);
  mesh.collapse(edge);
  legalise(mesh, scratch);
}

function isEar(mesh: Triangulation, spoke: number): boolean {
  const left = mesh.apex(spoke);
  const right = mesh.apex(mesh.twins[spoke]);
  return (
    orientation(mesh.coordinates, right, mesh.destination(spoke), left) > 0 &&
    orientation(mesh.coordinates, mesh.origins[spoke], right, left) > 0
  );
}
