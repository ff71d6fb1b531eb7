import { IntegerList } from "./arrays";
import { inCircle, orientation } from "./predicates";
import { firstEdge, next, previous, triangleOf } from "./topology";
import type { Triangulation } from "./triangulation";

/**
 * Bowyer-Watson insertion in two steps, so that a caller can look at the hole that a vertex would
 * make before deciding to fill it. Keeps a constrained Delaunay triangulation so.
 */
export class Cavity {
  /** The half-edges around the hole, counter-clockwise: old ones until `fill`, then their heirs. */
  readonly rim = new IntegerList();
  private readonly triangles = new IntegerList();
  private readonly pending = new IntegerList();
  private readonly saved = new IntegerList();

  constructor(private readonly mesh: Triangulation) {}

  /**
   * Finds the triangles whose circumcircles hold `vertex`, from one that is known to. Changes
   * nothing. False if the vertex cannot go in: it lies on another, or on or behind a wall.
   */
  dig(triangle: number, vertex: number): boolean {
    const { coordinates, origins, twins } = this.mesh;
    const { rim, triangles, pending } = this;
    rim.clear();
    triangles.clear();
    pending.clear();
    triangles.push(triangle);
    pending.push(firstEdge(triangle) + 2);
    pending.push(firstEdge(triangle) + 1);
    let edge = firstEdge(triangle);
    for (;;) {
      const twin = twins[edge];
      const a = origins[edge];
      const b = origins[next(edge)];
      if (twin >= 0 && inCircle(coordinates, b, a, origins[previous(twin)], vertex)) {
        // Only a search that circles a wall's loose end can visit more triangles than there are.
        if (triangles.length > this.mesh.triangleSlots) return false;
        triangles.push(triangleOf(twin));
        pending.push(previous(twin));
        edge = next(twin);
        continue;
      }
      if (orientation(coordinates, a, b, vertex) <= 0) return false;
      rim.push(edge);
      if (pending.length === 0) return true;
      edge = pending.pop();
    }
  }

  /** Joins `vertex` to the rim that `dig` found. */
  fill(vertex: number): void {
    const { mesh, rim, triangles, saved } = this;
    const count = rim.length;
    saved.clear();
    for (let index = 0; index < count; index++) {
      saved.push(mesh.origins[rim.items[index]]);
      saved.push(mesh.twins[rim.items[index]]);
    }
    triangles.push(triangleOf(mesh.addTriangle(vertex, vertex, vertex)));
    triangles.push(triangleOf(mesh.addTriangle(vertex, vertex, vertex)));

    const { origins, twins, leaving } = mesh;
    let before = firstEdge(triangles.items[count - 1]);
    for (let index = 0; index < count; index++) {
      const edge = firstEdge(triangles.items[index]);
      const corner = saved.items[2 * index];
      origins[edge] = origins[before + 1] = corner;
      origins[edge + 2] = vertex;
      twins[edge + 2] = before + 1;
      twins[before + 1] = edge + 2;
      leaving[corner] = edge;
      mesh.link(edge, saved.items[2 * index + 1]);
      rim.items[index] = before = edge;
    }
    leaving[vertex] = before + 2;
  }
}
