/** The changes of connectivity that the improver tries, and a cheap guess at which will pay. */
import { orientation } from "../triangulation/predicates";
import { canCollapse } from "../triangulation/remove-vertex";
import { next, previous } from "../triangulation/topology";
import type { Triangulation } from "../triangulation/triangulation";

/**
 * `flip` swaps an edge, `collapse` merges its ends and `split` puts a vertex on it. The `fork`s split
 * it too, and hand the new vertex the next neighbour of the edge's origin on one side or both.
 */
export type MoveKind = "flip" | "collapse" | "split" | "forkLeft" | "forkRight" | "fork";

export interface Move {
  readonly kind: MoveKind;
  readonly edge: number;
  /** The change in the sum of squared surpluses, plus a charge for straying from the size. */
  readonly cost: number;
}

const SIZE_CHARGE = 8;
/** No vertex is removed where the mesh is coarser than this, or added where it is finer than that. */
const COARSEST = 1.15;
const FINEST = 0.85;

/** How many more triangles meet at the origin of `edge` than would if all had 60 degrees there. */
export function surplus(mesh: Triangulation, edge: number): number {
  let count = 1;
  let last = edge;
  for (let spoke = mesh.rotate(edge); spoke >= 0; spoke = mesh.rotate(spoke)) {
    if (spoke === edge) return count - 6;
    last = spoke;
    count++;
  }
  let first = edge;
  for (; mesh.twins[first] >= 0; count++) first = next(mesh.twins[first]);

  const { coordinates } = mesh;
  const vertex = 2 * mesh.origins[edge];
  const ax = coordinates[2 * mesh.destination(first)] - coordinates[vertex];
  const ay = coordinates[2 * mesh.destination(first) + 1] - coordinates[vertex + 1];
  const bx = coordinates[2 * mesh.apex(last)] - coordinates[vertex];
  const by = coordinates[2 * mesh.apex(last) + 1] - coordinates[vertex + 1];
  const wedge = Math.PI + Math.atan2(ay * bx - ax * by, -ax * bx - ay * by);
  return count - (3 * (wedge || 2 * Math.PI)) / Math.PI;
}

/** The cost of adding `change` triangles at a vertex with this surplus. */
function charge(present: number, change: number): number {
  return change * (2 * present + change);
}

/** Adds the moves on a half-edge that is not on a wall; with `bothWays`, those of the whole edge. */
export function listMoves(
  mesh: Triangulation,
  edge: number,
  moves: Move[],
  bothWays: boolean,
): void {
  const twin = mesh.twins[edge];
  const [a, b] = [mesh.origins[edge], mesh.origins[twin]];
  const atA = surplus(mesh, edge);
  const atB = surplus(mesh, twin);
  const atLeft = surplus(mesh, previous(edge));
  const atRight = surplus(mesh, previous(twin));
  const coarseness = localCoarseness(mesh, edge);
  const adding = coarseness < FINEST ? Infinity : SIZE_CHARGE * (1 - coarseness);
  const removing = coarseness > COARSEST ? Infinity : SIZE_CHARGE * (coarseness - 1);

  if (bothWays) {
    const sides = charge(atLeft, 1) + charge(atRight, 1);
    moves.push({ kind: "flip", edge, cost: sides + charge(atA, -1) + charge(atB, -1) });
    moves.push({ kind: "split", edge, cost: sides + 4 + adding });
    if (mesh.pinned[a] === 0 || mesh.pinned[b] === 0) {
      const merged = (atA + atB + 2) ** 2 - atA * atA - atB * atB;
      const cost = merged + charge(atLeft, -1) + charge(atRight, -1) + removing;
      moves.push({ kind: "collapse", edge: mesh.pinned[a] === 0 ? edge : twin, cost });
    }
  }
  const leftSpoke = mesh.rotate(edge);
  const rightTwin = mesh.twins[next(twin)];
  const farLeft = leftSpoke < 0 ? Infinity : charge(surplus(mesh, previous(leftSpoke)), 1);
  const farRight = rightTwin < 0 ? Infinity : charge(surplus(mesh, previous(rightTwin)), 1);
  const oneSided = charge(atA, -1) + 1 + adding;
  moves.push({ kind: "forkLeft", edge, cost: oneSided + farLeft + charge(atRight, 1) });
  moves.push({ kind: "forkRight", edge, cost: oneSided + farRight + charge(atLeft, 1) });
  moves.push({ kind: "fork", edge, cost: charge(atA, -2) + farLeft + farRight + adding });
}

/** The size of the two triangles at an edge, over the size wanted there. */
function localCoarseness(mesh: Triangulation, edge: number): number {
  const [a, b, c, d] = [
    mesh.origins[edge],
    mesh.destination(edge),
    mesh.apex(edge),
    mesh.apex(mesh.twins[edge]),
  ];
  const squares =
    mesh.squaredDistance(a, b) +
    mesh.squaredDistance(a, c) +
    mesh.squaredDistance(b, c) +
    mesh.squaredDistance(a, d) +
    mesh.squaredDistance(b, d);
  return (
    (4 * Math.sqrt(squares / 5)) / (mesh.sizes[a] + mesh.sizes[b] + mesh.sizes[c] + mesh.sizes[d])
  );
}

/** Makes a move in a scratch triangulation. False, leaving it spoilt, if the move cannot be made. */
export function applyMove(mesh: Triangulation, kind: MoveKind, edge: number): boolean {
  if (edge < 0 || mesh.twins[edge] < 0) return false;
  if (kind === "flip") return flipIfConvex(mesh, edge);
  if (kind === "collapse") return collapse(mesh, edge);
  const [a, b] = [mesh.origins[edge], mesh.destination(edge)];
  const { coordinates } = mesh;
  const vertex = mesh.addVertex(
    (coordinates[2 * a] + coordinates[2 * b]) / 2,
    (coordinates[2 * a + 1] + coordinates[2 * b + 1]) / 2,
  );
  mesh.pinned[vertex] = 0;
  mesh.sizes[vertex] = (mesh.sizes[a] + mesh.sizes[b]) / 2;
  mesh.splitEdge(edge, vertex);
  const rightSpoke = next(mesh.twins[edge]);
  if ((kind === "fork" || kind === "forkRight") && !flipIfConvex(mesh, rightSpoke)) return false;
  return kind === "split" || kind === "forkRight" || flipIfConvex(mesh, previous(edge));
}

function collapse(mesh: Triangulation, edge: number): boolean {
  const [removed, kept] = [mesh.origins[edge], mesh.destination(edge)];
  if (mesh.pinned[removed] === 1) return false;
  if (mesh.pinned[kept] === 0) {
    const { coordinates, sizes } = mesh;
    coordinates[2 * kept] = (coordinates[2 * kept] + coordinates[2 * removed]) / 2;
    coordinates[2 * kept + 1] = (coordinates[2 * kept + 1] + coordinates[2 * removed + 1]) / 2;
    sizes[kept] = (sizes[kept] + sizes[removed]) / 2;
  }
  if (!canCollapse(mesh, edge)) return false;
  mesh.collapse(edge);
  return true;
}

export function flipIfConvex(mesh: Triangulation, edge: number): boolean {
  if (mesh.twins[edge] < 0) return false;
  const left = mesh.apex(edge);
  const right = mesh.apex(mesh.twins[edge]);
  const convex =
    orientation(mesh.coordinates, right, mesh.destination(edge), left) > 0 &&
    orientation(mesh.coordinates, mesh.origins[edge], right, left) > 0;
  if (convex) mesh.flip(edge);
  return convex;
}
