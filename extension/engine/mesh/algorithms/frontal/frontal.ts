/**
 * Frontal Delaunay point placement, after Rebay (1993).
 *
 * The domain is triangulated at all times. Accepted triangles lie behind the front; each front edge
 * either accepts the triangle ahead of it or puts a vertex where it makes a good one. Unlike Rebay's,
 * the front moves first where it is most regular (see FrontQueue). It ends on any input: a new vertex
 * keeps its distance from all that it can see, and an edge that cannot place one accepts what is
 * there. Walls are never split.
 */
import { IntegerList, resized } from "../../triangulation/arrays";
import { Cavity } from "../../triangulation/cavity";
import { removeVertex } from "../../triangulation/remove-vertex";
import { next, NONE, previous, triangleOf } from "../../triangulation/topology";
import type { Triangulation } from "../../triangulation/triangulation";
import type { SurfaceTask } from "../algorithm";
import { FrontQueue } from "./front-queue";
import { raiseScaffold } from "./scaffold";
import { VertexSizer } from "./vertex-sizer";

/** The largest circumradius that is accepted, in local sizes. An equilateral triangle has 0.577. */
const LARGEST_RADIUS = 0.75;
/** On a wall, as in Gmsh, half a square is just too large. */
const LARGEST_RADIUS_ON_WALL = 0.7;
/** How far a new triangle's sides go from the length of its base towards the local size. */
const SIZE_PULL = 0.7;
/** The most that sizes grow from one row of triangles to the next. */
const GROWTH = 1.9;
/** A triangle on a wall is too flat when its sides' squares sum to less than this of its base's. */
const FLAT = 0.66;

export function frontal(task: SurfaceTask): void {
  new Front(task).run();
}

class Front {
  private readonly mesh: Triangulation;
  private readonly sizer: VertexSizer;
  private readonly cavity: Cavity;
  private readonly queue: FrontQueue;
  private readonly scratch = new IntegerList();
  private readonly scaffoldStart: number;
  private readonly scaffoldEnd: number;
  private readonly expected: number;
  private accepted: Uint8Array;

  constructor(private readonly task: SurfaceTask) {
    const { mesh } = task;
    this.mesh = mesh;
    this.sizer = new VertexSizer(task);
    this.cavity = new Cavity(mesh);
    this.scaffoldStart = mesh.vertexCount;
    this.expected = raiseScaffold(task, this.sizer);
    this.scaffoldEnd = mesh.vertexCount;
    task.checkpoint(0, this.expected);
    // A triangle takes half a vertex, and a vertex on a wall serves half as many as an inner one.
    mesh.reserve(Math.ceil(mesh.vertexCount - this.scaffoldStart / 2 + 0.55 * this.expected));
    this.accepted = new Uint8Array(mesh.origins.length / 4);
    this.queue = new FrontQueue(mesh);
  }

  run(): void {
    const { mesh } = this;
    for (let wall = 0; wall < mesh.wallEdges.length; wall++) {
      if (mesh.wallEdges[wall] !== NONE) this.queue.push(~wall);
    }
    while (this.queue.hasMore()) this.advance(this.queue.take());
  }

  /** Works on one front edge until the triangle ahead of it is accepted. */
  private advance(behind: number): void {
    const { mesh } = this;
    while (behind < 0 || this.accepted[triangleOf(behind)] === 1) {
      const edge = mesh.facing(behind);
      if (edge < 0 || this.accepted[triangleOf(edge)] === 1) return;
      const apex = mesh.apex(edge);
      if (this.proposeVertex(edge) && this.insert(edge, mesh.vertexCount - 1)) continue;
      if (this.isScaffold(apex)) removeVertex(mesh, apex, this.scratch);
      else return this.accept(edge);
    }
  }

  private accept(edge: number): void {
    this.accepted[triangleOf(edge)] = 1;
    this.expose(next(edge));
    this.expose(previous(edge));
  }

  /** Queues a half-edge of an accepted triangle if there is work beyond it. */
  private expose(edge: number): void {
    const twin = this.mesh.twins[edge];
    if (twin >= 0 && this.accepted[triangleOf(twin)] === 0) this.queue.push(edge);
  }

  /** Adds a vertex on the edge's bisector, unless the triangle ahead is small enough already. */
  private proposeVertex(edge: number): boolean {
    const { coordinates, origins, twins, sizes } = this.mesh;
    const a = origins[edge];
    const b = origins[next(edge)];
    const c = origins[previous(edge)];
    const ax = coordinates[2 * a];
    const ay = coordinates[2 * a + 1];
    const bx = coordinates[2 * b] - ax;
    const by = coordinates[2 * b + 1] - ay;
    const cx = coordinates[2 * c] - ax;
    const cy = coordinates[2 * c + 1] - ay;
    // From here lengths are in units of the edge's own, and heights are measured from its middle.
    const centreHeight = (0.5 * (cx * (cx - bx) + cy * (cy - by))) / (bx * cy - by * cx);
    const squaredLength = bx * bx + by * by;
    const edgeSize = (sizes[a] + sizes[b]) / 2;
    const size = Math.min((2 * edgeSize + sizes[c]) / 3, 1.1 * edgeSize);
    const limit = (twins[edge] < 0 ? LARGEST_RADIUS_ON_WALL : LARGEST_RADIUS) * size;
    if (!((0.25 + centreHeight * centreHeight) * squaredLength > limit * limit)) return false;
    if (!(centreHeight > 0)) return false;

    const side = Math.min(1 + SIZE_PULL * (edgeSize / Math.sqrt(squaredLength) - 1), 1.5);
    const ideal = side > 0.75 ? Math.sqrt(side * side - 0.25) : 0.559;
    const height = Math.min(ideal, centreHeight);
    this.mesh.addVertex(ax + bx / 2 - height * by, ay + by / 2 + height * bx);
    return true;
  }

  /** Inserts the proposed vertex or takes it back. False if the mesh is as it was. */
  private insert(edge: number, vertex: number): boolean {
    const { mesh, cavity } = this;
    if (cavity.dig(triangleOf(edge), vertex)) {
      this.sizer.assignInCavity(vertex, cavity.rim);
      const base = Math.min(mesh.sizes[mesh.origins[edge]], mesh.sizes[mesh.destination(edge)]);
      if (mesh.sizes[vertex] > GROWTH * base) this.limitGrowth(vertex, mesh.origins[edge], base);
      if (this.hasRoom(vertex)) {
        this.fill(vertex);
        return true;
      }
    }
    mesh.discardVertex();
    return false;
  }

  /** A long edge with one fine end must not carry that size far, or it would spread without end. */
  private limitGrowth(vertex: number, end: number, base: number): void {
    const { mesh } = this;
    const limit = Math.max(GROWTH * base, Math.sqrt(mesh.squaredDistance(vertex, end)) / 4);
    mesh.sizes[vertex] = Math.min(mesh.sizes[vertex], limit);
  }

  /** Whether the vertex would make no flat triangle on a wall. */
  private hasRoom(vertex: number): boolean {
    const { mesh } = this;
    const { rim } = this.cavity;
    for (let index = 0; index < rim.length; index++) {
      const edge = rim.items[index];
      if (mesh.twins[edge] >= 0) continue;
      const a = mesh.origins[edge];
      const b = mesh.destination(edge);
      const sides = mesh.squaredDistance(vertex, a) + mesh.squaredDistance(vertex, b);
      if (sides < FLAT * mesh.squaredDistance(a, b)) return false;
    }
    return true;
  }

  private fill(vertex: number): void {
    const { mesh, cavity, scratch } = this;
    const { rim } = cavity;
    for (let index = 0; index < rim.length; index++) this.reopen(rim.items[index]);
    cavity.fill(vertex);
    if (mesh.triangleSlots > this.accepted.length) {
      this.accepted = resized(this.accepted, mesh.origins.length / 4);
    }
    const reach = 2 * mesh.sizes[vertex];
    let crowded = NONE;
    for (let index = 0; index < rim.length; index++) {
      const corner = mesh.origins[rim.items[index]];
      this.accepted[triangleOf(rim.items[index])] = 0;
      if (this.isScaffold(corner) && mesh.squaredDistance(corner, vertex) < reach * reach) {
        crowded = corner;
      }
    }
    if (crowded !== NONE) removeVertex(mesh, crowded, scratch);
    if (vertex % 16384 === 0) this.task.checkpoint(mesh.triangleCount, this.expected);
  }

  /** A rim edge joins the front again when the accepted triangle inside it is broken. */
  private reopen(edge: number): void {
    if (this.accepted[triangleOf(edge)] === 0) return;
    const twin = this.mesh.twins[edge];
    if (twin < 0 || this.accepted[triangleOf(twin)] === 1) this.queue.push(twin);
  }

  private isScaffold(vertex: number): boolean {
    return vertex >= this.scaffoldStart && vertex < this.scaffoldEnd;
  }
}
