import { resized } from "./arrays";
import { NONE, Topology } from "./topology";

/** The topology of one surface's mesh, with a place and a target size for each vertex. */
export class Triangulation extends Topology {
  /** x and y of each vertex in turn. */
  coordinates: Float64Array;
  sizes: Float64Array;
  /** 1 for a vertex that belongs to a point or a curve of the model. Others touch no wall. */
  pinned: Uint8Array;
  /** Vertices made so far, in order, removed ones included. */
  vertexCount = 0;

  constructor(vertexCapacity: number, wallCount: number) {
    super(vertexCapacity, wallCount);
    this.coordinates = new Float64Array(2 * vertexCapacity);
    this.sizes = new Float64Array(vertexCapacity);
    this.pinned = new Uint8Array(vertexCapacity);
  }

  /** Adds a vertex that is in no triangle yet. May replace every array. */
  addVertex(x: number, y: number): number {
    const vertex = this.vertexCount++;
    if (vertex === this.sizes.length) this.reserve(Math.ceil(1.5 * this.vertexCount));
    this.coordinates[2 * vertex] = x;
    this.coordinates[2 * vertex + 1] = y;
    this.leaving[vertex] = NONE;
    return vertex;
  }

  /** Takes back the last vertex, which must be in no triangle. */
  discardVertex(): void {
    this.vertexCount--;
  }

  /** Whether a vertex is in the mesh and may be moved or removed. */
  isFree(vertex: number): boolean {
    return this.pinned[vertex] === 0 && this.leaving[vertex] !== NONE;
  }

  squaredDistance(a: number, b: number): number {
    const { coordinates } = this;
    const dx = coordinates[2 * b] - coordinates[2 * a];
    const dy = coordinates[2 * b + 1] - coordinates[2 * a + 1];
    return dx * dx + dy * dy;
  }

  /** Makes room for this many vertices in all, and for their triangles. */
  reserve(vertexCapacity: number): void {
    if (vertexCapacity <= this.sizes.length) return;
    this.coordinates = resized(this.coordinates, 2 * vertexCapacity);
    this.sizes = resized(this.sizes, vertexCapacity);
    this.pinned = resized(this.pinned, vertexCapacity);
    this.leaving = resized(this.leaving, vertexCapacity);
    this.reserveTriangles(2 * vertexCapacity);
  }
}
