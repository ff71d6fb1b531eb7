/**
 * A constrained Delaunay triangulation that is built one triangle at a time, with none ahead of its
 * front. Every triangle belongs to the one such triangulation of the present vertices, so two fronts
 * meet edge to edge and need no test for crossing.
 */
import type { OutlinedSurface } from "../../boundary/conform";
import { centreHeight } from "../../triangulation/bisector";
import { isBetterApex, orientation } from "../../triangulation/predicates";
import { firstEdge, next, NONE } from "../../triangulation/topology";
import type { Triangulation } from "../../triangulation/triangulation";
import type { Background } from "../common/background";
import { CircleIndex } from "../common/circle-index";
import { Disc, HIGHEST_CENTRE } from "./disc";
import { FrontEdges } from "./front-edges";
import { Sightlines } from "./sightlines";

/** The first search for an apex covers the circumcentres up to this height. Each next is wider. */
const FIRST_HEIGHT = 1;
const WIDENING = 3;

export class DelaunayFront {
  /** Each has the unmeshed region on its left. The half-edge behind one is its own twin. */
  readonly edges = new FrontEdges();
  readonly sightlines: Sightlines;
  private readonly mesh: Triangulation;
  /** The vertices that triangles do not yet surround. */
  private readonly points: CircleIndex;
  private readonly disc: Disc;

  /** Empties the surface's mesh, and makes its walls the front. */
  constructor(surface: OutlinedSurface, background: Background) {
    const { mesh } = surface;
    this.mesh = mesh;
    this.sightlines = new Sightlines(surface, background);
    this.points = new CircleIndex(background.bounds);
    this.disc = new Disc(mesh, background.finest);
    mesh.wallEdges.forEach((edge, wall) => {
      if (edge !== NONE) this.edges.open(mesh.origins[edge], mesh.destination(edge), ~wall);
    });
    for (let vertex = 0; vertex < mesh.vertexCount; vertex++) {
      if (mesh.leaving[vertex] !== NONE) this.addPoint(vertex);
    }
    mesh.triangleSlots = 0;
    mesh.freeTriangles.clear();
  }

  /** The vertex must lie in no circumcircle of a triangle that it can see. */
  addPoint(vertex: number): void {
    const { coordinates } = this.mesh;
    this.points.set(vertex, coordinates[2 * vertex], coordinates[2 * vertex + 1], 0);
  }

  /** The apex of the Delaunay triangle on an edge, or NONE if its circumcentre is above `highest`. */
  apexOf(edge: number, highest = Infinity): number {
    const a = this.edges.from(edge);
    const b = this.edges.to(edge);
    for (let tried = FIRST_HEIGHT; ; tried *= WIDENING) {
      const height = tried < HIGHEST_CENTRE ? Math.min(tried, highest) : highest;
      const apex = this.bestApexUnder(a, b, height);
      if (apex !== NONE && centreHeight(this.mesh.coordinates, a, b, apex) <= height) return apex;
      if (height === Infinity) throw new Error("A front edge has no vertex ahead of it.");
      if (height >= highest) return NONE;
    }
  }

  /** Makes a Delaunay triangle of three front points. Returns its half-edge from a to b. */
  addTriangle(a: number, b: number, c: number): number {
    const { mesh, edges } = this;
    const base = mesh.addTriangle(a, b, c);
    for (let side = base; (side & 3) < 3; side++) {
      const from = mesh.origins[side];
      const to = mesh.destination(side);
      const covered = edges.find(from, to);
      if (covered === NONE) this.expose(side);
      else {
        mesh.link(side, edges.behind(covered));
        edges.close(covered);
      }
    }
    for (let side = base; (side & 3) < 3; side++) {
      if (!edges.touches(mesh.origins[side])) this.points.delete(mesh.origins[side]);
    }
    return base;
  }

  /** Gives a triangle's area back to the unmeshed region. */
  removeTriangle(triangle: number): void {
    const { mesh, edges } = this;
    for (let side = firstEdge(triangle); (side & 3) < 3; side++) {
      const from = mesh.origins[side];
      const to = mesh.destination(side);
      const twin = mesh.twins[side];
      if (twin === side) edges.close(edges.find(to, from));
      else if (twin < 0) edges.open(from, to, twin);
      else this.expose(twin);
      this.addPoint(from);
    }
    mesh.removeTriangle(triangle);
  }

  /** Call when the front has closed. */
  finish(): void {
    const { origins, leaving, triangleSlots } = this.mesh;
    for (let edge = 0; edge < firstEdge(triangleSlots); edge++) {
      if ((edge & 3) < 3 && origins[edge] !== NONE) leaving[origins[edge]] = edge;
    }
  }

  private expose(side: number): void {
    const { origins, twins } = this.mesh;
    twins[side] = side;
    this.edges.open(origins[next(side)], origins[side], side);
  }

  /** Of the visible points in a circle through a and b, the one whose own circle holds no other. */
  private bestApexUnder(a: number, b: number, height: number): number {
    const { coordinates } = this.mesh;
    const { x, y, radius } = this.disc.cover(a, b, height);
    const close = this.points.search(x, y, radius);
    let best = NONE;
    for (let at = 0; at < close.length; at++) {
      const point = close.items[at];
      if (point === a || point === b || orientation(coordinates, a, b, point) <= 0) continue;
      if (best !== NONE && !isBetterApex(coordinates, a, b, best, point)) continue;
      if (this.sightlines.sees(a, point) && this.sightlines.sees(b, point)) best = point;
    }
    return best;
  }
}
