/**
 * The advancing-front Delaunay algorithm of Mavriplis (1992), section 2. The steps are the paper's.
 *
 * Triangles exist only behind the front. The shortest front edge takes its Delaunay triangle if that
 * is small enough, or else puts a point on its bisector, which breaks the triangles whose circumcircles
 * hold it and joins the front points about it.
 *
 * It ends on any input, since a new point keeps a circumradius away from all that it can see. It never
 * splits a segment, and guarantees no angle.
 */
import FlatQueue from "flatqueue";
import { centreHeight, heightAt, sideAt, xAt, yAt } from "../../triangulation/bisector";
import { inCircle, orientation } from "../../triangulation/predicates";
import { NONE, triangleOf } from "../../triangulation/topology";
import type { Triangulation } from "../../triangulation/triangulation";
import type { SurfaceTask } from "../algorithm";
import { Background } from "../common/background";
import { DelaunayFront } from "../front/delaunay-front";
import { FrontCircles } from "./front-circles";
import { seedIn } from "./seed";

/** The circumradius that a new point aims for, in sizes: that of an equilateral triangle. */
const AIMED_RADIUS = 1 / Math.sqrt(3);
/** The paper's bound ρ, in sizes. Were it the radius aimed for, half of all triangles would just fail. */
const LARGEST_RADIUS = 0.75;
/** Step 10 raises ρ this much at most, or a front entering a fine region would close over it. */
const MOST_RAISED = 2;
/** How near a new point may be to a segment, as a share of its distance from the edge's ends. */
const CLEARANCE = 0.3;

export function mavriplis(task: SurfaceTask): void {
  new Advance(task).run();
}

class Advance {
  private readonly mesh: Triangulation;
  private readonly background: Background;
  private readonly front: DelaunayFront;
  private readonly circles: FrontCircles;
  private readonly queue = new FlatQueue<number>();

  constructor(task: SurfaceTask) {
    this.mesh = task.mesh;
    this.background = new Background(task);
    this.mesh.reserve(this.mesh.vertexCount + Math.ceil(0.6 * this.background.expected));
    this.front = new DelaunayFront(task, this.background);
    this.circles = new FrontCircles(this.mesh, this.front, this.background);
  }

  run(): void {
    const { mesh } = this;
    for (let known = 0; known < mesh.vertexCount;) {
      this.closeFront();
      known = mesh.vertexCount;
      for (let triangle = 0; triangle < mesh.triangleSlots; triangle++) {
        if (mesh.isLive(triangle)) this.reopenIfTooLarge(triangle);
      }
    }
    this.front.finish();
  }

  private reopenIfTooLarge(triangle: number): void {
    const { front, circles } = this;
    const seed = seedIn(this.mesh, this.background, triangle);
    if (!seed) return;
    for (const vertex of seed) {
      circles.removeBrokenBy(vertex, triangle);
      front.addPoint(vertex);
      this.background.count(vertex);
    }
    circles.add(triangleOf(front.addTriangle(seed[0], seed[1], seed[2])));
    this.closeFront();
  }

  /** Steps 1, 2 and 13. */
  private closeFront(): void {
    const { queue } = this;
    const { edges } = this.front;
    for (;;) {
      while (edges.opened.length > 0) {
        const edge = edges.opened.pop();
        if (edges.isOpen(edge)) queue.push(edge, this.lengthOf(edge));
      }
      const length = queue.peekValue();
      const edge = queue.pop();
      if (edge === undefined) return;
      if (edges.isOpen(edge) && this.lengthOf(edge) === length) this.advance(edge, length);
    }
  }

  /** Steps 3 to 6. Radii and heights are in lengths of the edge. */
  private advance(edge: number, length: number): void {
    const { front } = this;
    const size = this.sizeOn(edge);
    // Figure 7: no lower than the edge's diametral circle, and no higher than the circumcentre.
    const aimed = Math.max((AIMED_RADIUS * size) / length, 0.5);
    const ideal = aimed + heightAt(aimed);
    const apex = front.apexOf(edge, ideal);
    const height = apex === NONE ? ideal : this.centreHeightOf(edge, apex);
    const isAcceptable =
      apex !== NONE && (height <= 0 || length * sideAt(height) <= LARGEST_RADIUS * size);
    const vertex = isAcceptable ? NONE : this.place(edge, height, apex);
    if (vertex !== NONE) this.insert(vertex, edge, LARGEST_RADIUS * size);
    else this.addTriangle(edge, apex === NONE ? front.apexOf(edge) : apex);
  }

  private sizeOn(edge: number): number {
    const { mesh, background } = this;
    const { edges } = this.front;
    const a = edges.from(edge);
    const b = edges.to(edge);
    const atEnds = Math.max((mesh.sizes[a] + mesh.sizes[b]) / 2, background.finest);
    if (edges.behind(edge) < 0) return atEnds;
    return background.sizeBeside(
      a,
      b,
      xAt(mesh.coordinates, a, b, 0),
      yAt(mesh.coordinates, a, b, 0),
      atEnds,
    );
  }

  /** Adds a vertex over an edge. NONE if a segment hides it or nearly touches it. */
  private place(edge: number, height: number, apex: number): number {
    const { mesh } = this;
    const { edges, sightlines } = this.front;
    const a = edges.from(edge);
    const b = edges.to(edge);
    const x = xAt(mesh.coordinates, a, b, height);
    const y = yAt(mesh.coordinates, a, b, height);
    const vertex = mesh.addVertex(x, y);
    if (
      orientation(mesh.coordinates, a, b, vertex) > 0 &&
      (apex === NONE || inCircle(mesh.coordinates, a, b, apex, vertex)) &&
      sightlines.sees(vertex, a) &&
      sightlines.sees(vertex, b) &&
      sightlines.isClear(vertex, CLEARANCE * Math.sqrt(mesh.squaredDistance(vertex, a)))
    ) {
      mesh.sizes[vertex] = this.background.sizeBeside(
        a,
        b,
        x,
        y,
        Math.min(mesh.sizes[a], mesh.sizes[b]),
      );
      return vertex;
    }
    mesh.discardVertex();
    return NONE;
  }

  /** Steps 7 to 12. Each triangle made opens the edges on which the next may stand. */
  private insert(vertex: number, base: number, bound: number): void {
    const { edges } = this.front;
    // The base goes back in the queue, in case its triangle is too large as yet.
    edges.opened.push(base);
    const broken = this.circles.removeBrokenBy(vertex);
    const radius = Math.max(bound, Math.min(broken, MOST_RAISED * bound));
    this.front.addPoint(vertex);
    for (let at = 0; at < edges.opened.length; at++) {
      const edge = edges.opened.items[at];
      if (edges.isOpen(edge)) this.join(edge, vertex, radius);
    }
    this.background.count(vertex);
  }

  /** Makes an edge's Delaunay triangle if it has this vertex and is within the radius. */
  private join(edge: number, vertex: number, radius: number): void {
    const { edges } = this.front;
    const bound = radius / this.lengthOf(edge);
    if (!(bound > 0.5)) return;
    const isSpoke = edges.from(edge) === vertex || edges.to(edge) === vertex;
    const apex = this.front.apexOf(edge, heightAt(bound));
    if (apex === NONE || !(isSpoke || apex === vertex)) return;
    if (sideAt(this.centreHeightOf(edge, apex)) <= bound) this.addTriangle(edge, apex);
  }

  private addTriangle(edge: number, apex: number): void {
    const { front } = this;
    const base = front.addTriangle(front.edges.from(edge), front.edges.to(edge), apex);
    this.circles.add(triangleOf(base));
  }

  private centreHeightOf(edge: number, apex: number): number {
    const { edges } = this.front;
    return centreHeight(this.mesh.coordinates, edges.from(edge), edges.to(edge), apex);
  }

  private lengthOf(edge: number): number {
    const { edges } = this.front;
    return Math.sqrt(this.mesh.squaredDistance(edges.from(edge), edges.to(edge)));
  }
}
