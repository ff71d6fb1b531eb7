/**
 * Triangles as half-edges in flat arrays. Nothing here sees a coordinate.
 *
 * Triangle t owns half-edges 4t, 4t + 1 and 4t + 2, counter-clockwise; the fourth slot is padding
 * that turns divisions into shifts. A half-edge with a negative twin lies on a wall: one side of a
 * boundary or embedded segment. The triangulation is cut along walls, so no operation can cross
 * one, and none needs a separate test for constraints.
 */
import { IntegerList, resized } from "./arrays";

export const NONE = -1;

export function next(edge: number): number {
  return (edge & 3) === 2 ? edge - 2 : edge + 1;
}

export function previous(edge: number): number {
  return (edge & 3) === 0 ? edge + 2 : edge - 1;
}

export function triangleOf(edge: number): number {
  return edge >> 2;
}

export function firstEdge(triangle: number): number {
  return triangle << 2;
}

export class Topology {
  /** The vertex that each half-edge leaves; NONE throughout a removed triangle. */
  origins: Int32Array;
  /** The opposite half-edge, or `~wall`. */
  twins: Int32Array;
  /** One half-edge that leaves each vertex; NONE for a vertex in no triangle. */
  leaving: Int32Array;
  /** The half-edge that lies on each wall; NONE where the wall faces out of the domain. */
  wallEdges: Int32Array;
  /** Slots handed out so far, removed ones included. */
  triangleSlots = 0;
  readonly freeTriangles = new IntegerList();

  constructor(vertexCapacity: number, wallCount: number) {
    this.origins = new Int32Array(8 * vertexCapacity);
    this.twins = new Int32Array(8 * vertexCapacity);
    this.leaving = new Int32Array(vertexCapacity);
    this.wallEdges = new Int32Array(wallCount).fill(NONE);
  }

  get triangleCount(): number {
    return this.triangleSlots - this.freeTriangles.length;
  }

  isLive(triangle: number): boolean {
    return this.origins[firstEdge(triangle)] !== NONE;
  }

  destination(edge: number): number {
    return this.origins[next(edge)];
  }

  apex(edge: number): number {
    return this.origins[previous(edge)];
  }

  /** The half-edge that faces `twin`, which is a half-edge or `~wall`. */
  facing(twin: number): number {
    return twin < 0 ? this.wallEdges[~twin] : this.twins[twin];
  }

  /** The next half-edge counter-clockwise about the origin of `edge`; negative at a wall. */
  rotate(edge: number): number {
    return this.twins[previous(edge)];
  }

  link(edge: number, twin: number): void {
    this.twins[edge] = twin;
    if (twin < 0) this.wallEdges[~twin] = edge;
    else this.twins[twin] = edge;
  }

  /** An unlinked triangle. Returns its half-edge from a to b. */
  addTriangle(a: number, b: number, c: number): number {
    const edge = firstEdge(
      this.freeTriangles.length > 0 ? this.freeTriangles.pop() : this.triangleSlots++,
    );
    if (edge === this.origins.length) this.reserveTriangles(Math.ceil(1.5 * this.triangleSlots));
    this.setCorners(edge, a, b, c);
    return edge;
  }

  removeTriangle(triangle: number): void {
    const edge = firstEdge(triangle);
    this.origins[edge] = this.origins[edge + 1] = this.origins[edge + 2] = NONE;
    this.freeTriangles.push(triangle);
  }

  setCorners(first: number, a: number, b: number, c: number): void {
    const { origins, leaving } = this;
    origins[first] = a;
    origins[first + 1] = b;
    origins[first + 2] = c;
    leaving[a] = first;
    leaving[b] = first + 1;
    leaving[c] = first + 2;
  }

  /**
   * Swaps the diagonal of two triangles. The new diagonal is `previous(edge)`.
   *
   *         c                 c
   *       /   \             / | \
   *     a ----> b   =>    a   |   b        edge: a to b, then d to b
   *       \   /             \ | /          twin: b to a, then c to a
   *         d                 d
   */
  flip(edge: number): void {
    const { origins, twins, leaving } = this;
    const twin = twins[edge];
    const fromC = previous(edge);
    const fromD = previous(twin);
    leaving[origins[edge]] = next(twin);
    leaving[origins[twin]] = next(edge);
    origins[edge] = origins[fromD];
    origins[twin] = origins[fromC];
    this.link(edge, twins[fromD]);
    this.link(twin, twins[fromC]);
    this.link(fromC, fromD);
  }

  /** Puts `vertex` on an edge that is not on a wall, making four triangles of two. */
  splitEdge(edge: number, vertex: number): void {
    const twin = this.twins[edge];
    const leftOnward = this.splitSide(edge, vertex);
    const rightOnward = this.splitSide(twin, vertex);
    this.link(edge, rightOnward);
    this.link(twin, leftOnward);
  }

  /**
   * Makes two triangles of the one at `edge`, which then ends at `vertex`. Returns the half-edge
   * that goes on from `vertex`, for the caller to link.
   */
  splitSide(edge: number, vertex: number): number {
    const side = next(edge);
    const onward = this.addTriangle(vertex, this.origins[side], this.apex(edge));
    this.origins[side] = vertex;
    this.link(onward + 1, this.twins[side]);
    this.link(onward + 2, side);
    return onward;
  }

  /** Merges the origin of `edge`, which must touch no wall, into its destination. */
  collapse(edge: number): void {
    const { origins, twins, leaving } = this;
    const twin = twins[edge];
    const removed = origins[edge];
    const kept = origins[twin];
    for (let spoke = this.rotate(edge); spoke !== edge; spoke = this.rotate(spoke)) {
      origins[spoke] = kept;
    }
    const toLeft = twins[previous(edge)];
    const fromRight = twins[next(twin)];
    this.link(toLeft, twins[next(edge)]);
    this.link(fromRight, twins[previous(twin)]);
    leaving[kept] = toLeft;
    leaving[this.destination(toLeft)] = next(toLeft);
    leaving[origins[fromRight]] = fromRight;
    leaving[removed] = NONE;
    this.removeTriangle(triangleOf(edge));
    this.removeTriangle(triangleOf(twin));
  }

  protected reserveTriangles(count: number): void {
    if (4 * count <= this.origins.length) return;
    this.origins = resized(this.origins, 4 * count);
    this.twins = resized(this.twins, 4 * count);
  }
}
