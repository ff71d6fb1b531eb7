import { inLens, lengthOf, xAt, yAt } from "../../triangulation/bisector";
import { Cavity } from "../../triangulation/cavity";
import { locate } from "../../triangulation/locate";
import { inCircle } from "../../triangulation/predicates";
import { firstEdge, NONE, triangleOf } from "../../triangulation/topology";
import type { Triangulation } from "../../triangulation/triangulation";
import type { Background } from "../common/background";

/** Watson insertion of a vertex on the bisector of an edge, within its triangle's circumcircle. */
export class Inserter {
  readonly cavity: Cavity;
  /** The wall that stopped the last proposal, by hiding it or holding it in its lens; or NONE. */
  encroached = NONE;

  constructor(
    private readonly mesh: Triangulation,
    private readonly background: Background,
  ) {
    this.cavity = new Cavity(mesh);
    mesh.reserve(mesh.vertexCount + Math.ceil(0.6 * background.expected));
  }

  /** Adds a vertex and digs its cavity, to `fill` or discard. NONE if it cannot go in. */
  propose(edge: number, height: number): number {
    const { mesh, background } = this;
    const a = mesh.origins[edge];
    const b = mesh.destination(edge);
    // A flat triangle's centre may be infinitely far; the diagonal is as surely outside.
    const finite = Math.min(height, background.diagonal / lengthOf(mesh, edge));
    const x = xAt(mesh.coordinates, a, b, finite);
    const y = yAt(mesh.coordinates, a, b, finite);
    const vertex = mesh.addVertex(x, y);
    this.encroached = NONE;
    if (inCircle(mesh.coordinates, a, b, mesh.apex(edge), vertex) && this.dig(edge, vertex)) {
      mesh.sizes[vertex] = background.sizeAt(x, y, meanSize(mesh, triangleOf(edge)));
      return vertex;
    }
    mesh.discardVertex();
    return NONE;
  }

  fill(vertex: number): void {
    this.cavity.fill(vertex);
    this.background.count(vertex);
  }

  private dig(edge: number, vertex: number): boolean {
    const { mesh, cavity } = this;
    const holder = locate(mesh, triangleOf(edge), vertex);
    if (holder < 0) {
      this.encroached = ~holder;
      return false;
    }
    for (let side = firstEdge(holder); (side & 3) < 3; side++) {
      if (this.encroaches(side, vertex)) return false;
    }
    if (!cavity.dig(holder, vertex)) return false;
    for (let index = 0; index < cavity.rim.length; index++) {
      if (this.encroaches(cavity.rim.items[index], vertex)) return false;
    }
    return true;
  }

  private encroaches(edge: number, vertex: number): boolean {
    const { mesh } = this;
    if (mesh.twins[edge] >= 0) return false;
    if (!inLens(mesh.coordinates, mesh.origins[edge], mesh.destination(edge), vertex)) return false;
    this.encroached = ~mesh.twins[edge];
    return true;
  }
}

export function meanSize({ origins, sizes }: Triangulation, triangle: number): number {
  const edge = firstEdge(triangle);
  return (sizes[origins[edge]] + sizes[origins[edge + 1]] + sizes[origins[edge + 2]]) / 3;
}
