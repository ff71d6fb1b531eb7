import { IntegerList } from "./arrays";
import { inCircle } from "./predicates";
import { firstEdge, next, NONE, previous } from "./topology";
import type { Triangulation } from "./triangulation";

/** Whether an edge lies on a wall or has the empty-circle property. */
export function isDelaunay(mesh: Triangulation, edge: number): boolean {
  const { coordinates, origins } = mesh;
  const twin = mesh.twins[edge];
  if (twin < 0) return true;
  return !inCircle(coordinates, origins[edge], origins[twin], mesh.apex(edge), mesh.apex(twin));
}

/** Lawson's flips, spreading from the suspect half-edges until none is left. Returns their number. */
export function legalise(mesh: Triangulation, suspects: IntegerList): number {
  let flips = 0;
  while (suspects.length > 0) {
    const edge = suspects.pop();
    if (mesh.origins[edge] === NONE || isDelaunay(mesh, edge)) continue;
    const twin = mesh.twins[edge];
    mesh.flip(edge);
    flips++;
    suspects.push(edge);
    suspects.push(next(edge));
    suspects.push(twin);
    suspects.push(next(twin));
  }
  return flips;
}

/** Makes the whole triangulation constrained Delaunay. Returns the number of flips. */
export function restoreDelaunay(mesh: Triangulation): number {
  const suspects = new IntegerList();
  let flips = 0;
  for (let triangle = 0; triangle < mesh.triangleSlots; triangle++) {
    if (!mesh.isLive(triangle)) continue;
    suspectObtuse(mesh, firstEdge(triangle), suspects);
    if (suspects.length > 0) flips += legalise(mesh, suspects);
  }
  return flips;
}

/** An edge is Delaunay if both angles that face it are clearly acute, as nearly all are. */
function suspectObtuse(mesh: Triangulation, edge: number, suspects: IntegerList): void {
  const { origins } = mesh;
  const first = mesh.squaredDistance(origins[edge], origins[edge + 1]);
  const second = mesh.squaredDistance(origins[edge + 1], origins[edge + 2]);
  const third = mesh.squaredDistance(origins[edge + 2], origins[edge]);
  const nearlyHalf = 0.499 * (first + second + third);
  if (first >= nearlyHalf) suspects.push(edge);
  if (second >= nearlyHalf) suspects.push(edge + 1);
  if (third >= nearlyHalf) suspects.push(edge + 2);
}

/** Adds to `suspects` the edges of the triangles around a vertex that touches no wall. */
export function suspectStar(mesh: Triangulation, vertex: number, suspects: IntegerList): void {
  const first = mesh.leaving[vertex];
  let spoke = first;
  do {
    suspects.push(spoke);
    suspects.push(next(spoke));
    spoke = mesh.twins[previous(spoke)];
  } while (spoke !== first);
}
