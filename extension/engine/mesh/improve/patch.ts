import { IntegerList, resized } from "../triangulation/arrays";
import { firstEdge, NONE, triangleOf } from "../triangulation/topology";
import { Triangulation } from "../triangulation/triangulation";

/** Patches past this many triangles, as around a vertex of enormous degree, are left alone. */
const MOST_TRIANGLES = 160;
export const MOST_VERTICES = MOST_TRIANGLES + 16;

/** An empty triangulation that any patch fits in. */
export function patchSizedTriangulation(): Triangulation {
  return new Triangulation(MOST_VERTICES, 3 * MOST_TRIANGLES);
}

/** A few rings of triangles copied out of a mesh, walled in, to try changes on and put back. */
export class Patch {
  /** The mesh's triangle, vertex and twin behind each triangle, vertex and wall of the copy. */
  readonly triangles = new IntegerList();
  readonly vertices = new IntegerList();
  private readonly outerTwins = new IntegerList();
  /** The other way round, plus one; 0 outside the patch. */
  private localTriangles = new Uint8Array(0);
  private localVertices = new Uint8Array(0);

  constructor(
    private readonly mesh: Triangulation,
    readonly copy: Triangulation,
  ) {}

  /** Copies a triangle and `rings` rings around it. False if they are too many. */
  extract(seed: number, rings: number): boolean {
    const { mesh, copy, vertices } = this;
    this.reset();
    this.include(seed);
    for (let edge = firstEdge(seed); (edge & 3) < 3; edge++) {
      if (mesh.twins[edge] >= 0) this.include(triangleOf(mesh.twins[edge]));
    }
    for (let ring = 0, local = 0, end = 3; ring < rings; ring++, end = vertices.length) {
      for (; local < end; local++) {
        if (mesh.pinned[vertices.items[local]] === 1) continue;
        copy.pinned[local] = 0;
        const first = mesh.leaving[vertices.items[local]];
        let spoke = first;
        do {
          if (this.triangles.length === MOST_TRIANGLES) return false;
          this.include(triangleOf(spoke));
          spoke = mesh.rotate(spoke);
        } while (spoke !== first);
      }
    }
    this.linkCopy();
    return true;
  }

  /** The copy's half-edge for one of the mesh's, or NONE if it is outside the patch. */
  localEdge(edge: number): number {
    const local = edge < 0 ? 0 : this.localTriangles[triangleOf(edge)];
    return local === 0 ? NONE : firstEdge(local - 1) + (edge & 3);
  }

  /** Replaces the patch by a changed copy. `triangles` then lists the new ones. */
  replaceWith(changed: Triangulation): void {
    const { mesh, triangles, vertices } = this;
    this.forget();
    while (triangles.length > 0) mesh.removeTriangle(triangles.pop());
    for (let local = 0; local < changed.vertexCount; local++) {
      if (changed.pinned[local] === 1) continue;
      if (local === vertices.length) vertices.push(mesh.addVertex(0, 0));
      const vertex = vertices.items[local];
      mesh.coordinates[2 * vertex] = changed.coordinates[2 * local];
      mesh.coordinates[2 * vertex + 1] = changed.coordinates[2 * local + 1];
      mesh.sizes[vertex] = changed.sizes[local];
      mesh.leaving[vertex] = NONE;
    }
    const corner = (edge: number): number => vertices.items[changed.origins[edge]];
    for (let local = 0; local < changed.triangleSlots; local++) {
      const edge = firstEdge(local);
      const isLive = changed.isLive(local);
      triangles.push(
        isLive
          ? triangleOf(mesh.addTriangle(corner(edge), corner(edge + 1), corner(edge + 2)))
          : NONE,
      );
    }
    const placed = (edge: number): number =>
      firstEdge(triangles.items[triangleOf(edge)]) + (edge & 3);
    for (let edge = 0; edge < firstEdge(changed.triangleSlots); edge++) {
      if ((edge & 3) === 3 || !changed.isLive(triangleOf(edge))) continue;
      const twin = changed.twins[edge];
      mesh.link(placed(edge), twin < 0 ? this.outerTwins.items[~twin] : placed(twin));
    }
  }

  private reset(): void {
    const { mesh, copy } = this;
    this.forget();
    this.triangles.clear();
    this.vertices.clear();
    this.outerTwins.clear();
    copy.vertexCount = copy.triangleSlots = 0;
    if (this.localTriangles.length < mesh.triangleSlots) {
      this.localTriangles = resized(this.localTriangles, mesh.origins.length / 4);
    }
    if (this.localVertices.length < mesh.vertexCount) {
      this.localVertices = resized(this.localVertices, mesh.sizes.length);
    }
  }

  private forget(): void {
    const { triangles, vertices } = this;
    for (let at = 0; at < triangles.length; at++) {
      if (triangles.items[at] !== NONE) this.localTriangles[triangles.items[at]] = 0;
    }
    for (let at = 0; at < vertices.length; at++) this.localVertices[vertices.items[at]] = 0;
  }

  private include(triangle: number): void {
    if (this.localTriangles[triangle] !== 0) return;
    this.triangles.push(triangle);
    this.localTriangles[triangle] = this.triangles.length;
    const edge = firstEdge(triangle);
    this.copy.addTriangle(
      this.localCorner(edge),
      this.localCorner(edge + 1),
      this.localCorner(edge + 2),
    );
  }

  private localCorner(edge: number): number {
    const { mesh, copy } = this;
    const vertex = mesh.origins[edge];
    if (this.localVertices[vertex] === 0) {
      const local = copy.addVertex(mesh.coordinates[2 * vertex], mesh.coordinates[2 * vertex + 1]);
      copy.sizes[local] = mesh.sizes[vertex];
      copy.pinned[local] = 1;
      this.vertices.push(vertex);
      this.localVertices[vertex] = local + 1;
    }
    return this.localVertices[vertex] - 1;
  }

  private linkCopy(): void {
    const { mesh, copy, triangles, outerTwins } = this;
    for (let local = 0; local < triangles.length; local++) {
      for (let side = 0; side < 3; side++) {
        const twin = mesh.twins[firstEdge(triangles.items[local]) + side];
        const localTwin = this.localEdge(twin);
        copy.twins[firstEdge(local) + side] = localTwin === NONE ? ~outerTwins.length : localTwin;
        if (localTwin === NONE) outerTwins.push(twin);
      }
    }
  }
}

/** Makes one patch-sized triangulation the same as another. */
export function copyPatch(from: Triangulation, to: Triangulation): void {
  to.origins.set(from.origins);
  to.twins.set(from.twins);
  to.leaving.set(from.leaving);
  to.coordinates.set(from.coordinates);
  to.sizes.set(from.sizes);
  to.pinned.set(from.pinned);
  to.vertexCount = from.vertexCount;
  to.triangleSlots = from.triangleSlots;
  to.freeTriangles.clear();
}
