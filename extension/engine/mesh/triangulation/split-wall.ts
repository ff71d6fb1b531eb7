/**
 * Bends a segment's walls through a new vertex, which may lie to either side of it, and keeps the
 * triangulation constrained Delaunay. The two new segments must cross no other.
 */
import { IntegerList, resized } from "./arrays";
import type { Cavity } from "./cavity";
import { legalise } from "./delaunay";
import { inCircle, orientation } from "./predicates";
import { next, NONE, previous, triangleOf } from "./topology";
import type { Triangulation } from "./triangulation";

export class WallSplitter {
  private readonly suspects = new IntegerList();

  constructor(
    private readonly mesh: Triangulation,
    private readonly cavity: Cavity,
  ) {}

  /** Whether nothing lies between the segment and the vertex. */
  canSplit(segment: number, vertex: number): boolean {
    const { mesh } = this;
    const wall = this.wallFacing(segment, vertex);
    if (wall === NONE) return true;
    const edge = mesh.wallEdges[wall];
    const { coordinates, origins } = mesh;
    return (
      inCircle(coordinates, origins[edge], mesh.destination(edge), mesh.apex(edge), vertex) &&
      this.cavity.dig(triangleOf(edge), vertex)
    );
  }

  /** Afterwards `segment` ends at the vertex, and the new segment `onward` starts there. */
  split(segment: number, onward: number, vertex: number): void {
    const { mesh } = this;
    const count = mesh.wallEdges.length;
    if (2 * onward + 2 > count) {
      mesh.wallEdges = resized(mesh.wallEdges, 4 * onward + 2).fill(NONE, count);
    }
    // The side that gives up area goes first, so that the two never overlap.
    const first = this.wallFacing(segment, vertex) === 2 * segment + 1 ? 1 : 0;
    for (const side of [first, 1 - first]) {
      const edge = mesh.wallEdges[2 * segment + side];
      if (edge === NONE) continue;
      if (side === 0) this.bend(edge, vertex, 2 * segment, 2 * onward);
      else this.bend(edge, vertex, 2 * onward + 1, 2 * segment + 1);
    }
    legalise(mesh, this.suspects);
  }

  /** The wall of a segment whose triangles the vertex lies among, if any. */
  wallFacing(segment: number, vertex: number): number {
    for (let wall = 2 * segment; wall < 2 * segment + 2; wall++) {
      const edge = this.mesh.wallEdges[wall];
      if (edge !== NONE && this.sideOf(edge, vertex) > 0) return wall;
    }
    return NONE;
  }

  private sideOf(edge: number, vertex: number): number {
    const { mesh } = this;
    return orientation(mesh.coordinates, mesh.origins[edge], mesh.destination(edge), vertex);
  }

  private bend(edge: number, vertex: number, before: number, after: number): void {
    const { mesh, suspects } = this;
    const side = this.sideOf(edge, vertex);
    if (side > 0) return this.cutEar(edge, vertex, before, after);
    if (side === 0) {
      const onward = mesh.splitSide(edge, vertex);
      mesh.link(edge, ~before);
      mesh.link(onward, ~after);
      suspects.push(previous(edge));
      suspects.push(next(onward));
      return;
    }
    const ear = mesh.addTriangle(mesh.destination(edge), mesh.origins[edge], vertex);
    mesh.link(ear, edge);
    mesh.link(next(ear), ~before);
    mesh.link(previous(ear), ~after);
    suspects.push(ear);
  }

  private cutEar(edge: number, vertex: number, before: number, after: number): void {
    const { mesh, cavity } = this;
    const wall = ~mesh.twins[edge];
    cavity.dig(triangleOf(edge), vertex);
    cavity.fill(vertex);
    const ear = mesh.wallEdges[wall];
    const arriving = mesh.twins[previous(ear)];
    const onward = mesh.twins[next(ear)];
    mesh.link(arriving, ~before);
    mesh.link(onward, ~after);
    mesh.leaving[mesh.origins[arriving]] = arriving;
    mesh.leaving[vertex] = onward;
    mesh.leaving[mesh.destination(onward)] = next(onward);
    mesh.removeTriangle(triangleOf(ear));
  }
}
