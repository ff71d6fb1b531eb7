import { IntegerList } from "../../triangulation/arrays";
import { centreHeightOver, lengthOf, shortestEdge, sideAt } from "../../triangulation/bisector";
import { inCircle } from "../../triangulation/predicates";
import { firstEdge, NONE, triangleOf } from "../../triangulation/topology";
import type { Triangulation } from "../../triangulation/triangulation";
import type { Background } from "../common/background";
import { CircleIndex } from "../common/circle-index";
import type { DelaunayFront } from "../front/delaunay-front";
import { Disc } from "../front/disc";

/** The circumcircles of the triangles on a front, by which a new point finds those that it breaks. */
export class FrontCircles {
  private readonly circles: CircleIndex;
  private readonly disc: Disc;
  private readonly broken = new IntegerList();

  constructor(
    private readonly mesh: Triangulation,
    private readonly front: DelaunayFront,
    { bounds, finest }: Background,
  ) {
    this.circles = new CircleIndex(bounds);
    this.disc = new Disc(mesh, finest);
  }

  /** Enters a new triangle, and drops the neighbours that it has taken off the front. */
  add(triangle: number): void {
    const { twins } = this.mesh;
    if (this.isOnFront(triangle)) this.enter(triangle);
    for (let side = firstEdge(triangle); (side & 3) < 3; side++) {
      if (twins[side] < 0 || this.isOnFront(triangleOf(twins[side]))) continue;
      this.circles.delete(triangleOf(twins[side]));
    }
  }

  /**
   * Steps 7 to 9: removes the triangles whose circumcircles hold a vertex, from those on the front
   * inwards. Returns the largest of their radii. `holder` is one known to, on the front or not.
   */
  removeBrokenBy(vertex: number, holder = NONE): number {
    const { mesh, broken } = this;
    if (holder !== NONE) broken.push(holder);
    const near = this.circles.search(
      mesh.coordinates[2 * vertex],
      mesh.coordinates[2 * vertex + 1],
      0,
    );
    for (let at = 0; at < near.length; at++) {
      const triangle = near.items[at];
      if (this.holds(triangle, vertex) && this.sees(triangle, vertex)) broken.push(triangle);
    }
    let largest = 0;
    while (broken.length > 0) {
      const triangle = broken.pop();
      if (!mesh.isLive(triangle)) continue;
      const edge = shortestEdge(mesh, triangle);
      largest = Math.max(largest, lengthOf(mesh, edge) * sideAt(centreHeightOver(mesh, edge)));
      this.remove(triangle, vertex);
    }
    return largest;
  }

  private remove(triangle: number, vertex: number): void {
    const { twins } = this.mesh;
    for (let side = firstEdge(triangle); (side & 3) < 3; side++) {
      if (twins[side] < 0 || twins[side] === side) continue;
      const neighbour = triangleOf(twins[side]);
      if (this.holds(neighbour, vertex)) this.broken.push(neighbour);
      else this.enter(neighbour);
    }
    this.circles.delete(triangle);
    this.front.removeTriangle(triangle);
  }

  private enter(triangle: number): void {
    const { mesh } = this;
    const edge = shortestEdge(mesh, triangle);
    const height = centreHeightOver(mesh, edge);
    const { x, y, radius } = this.disc.cover(mesh.origins[edge], mesh.destination(edge), height);
    this.circles.set(triangle, x, y, radius);
  }

  private isOnFront(triangle: number): boolean {
    const { twins } = this.mesh;
    const edge = firstEdge(triangle);
    return twins[edge] === edge || twins[edge + 1] === edge + 1 || twins[edge + 2] === edge + 2;
  }

  private holds(triangle: number, vertex: number): boolean {
    const { coordinates, origins } = this.mesh;
    const edge = firstEdge(triangle);
    return inCircle(coordinates, origins[edge], origins[edge + 1], origins[edge + 2], vertex);
  }

  /** A place in the circumcircle of a constrained Delaunay triangle sees all of it or none. */
  private sees(triangle: number, vertex: number): boolean {
    for (let side = firstEdge(triangle); (side & 3) < 3; side++) {
      if (!this.front.sightlines.sees(vertex, this.mesh.origins[side])) return false;
    }
    return true;
  }
}
