/** Kucwaj's section 4.1: a front that leaves points behind it, and no triangles. */
import FlatQueue from "flatqueue";
import { NONE } from "../../triangulation/topology";
import type { Triangulation } from "../../triangulation/triangulation";
import type { SurfaceTask } from "../algorithm";
import type { Background } from "../common/background";
import { CircleIndex } from "../common/circle-index";
import { SegmentIndex } from "../common/segment-index";
import { Sightlines } from "../front/sightlines";
import { Candidate } from "./candidate";

/** The share of their mean size that two points keep apart. The paper's 1 would refuse nearly all. */
const SPACING = 0.6;
/** The most room that a coarse neighbour claims, in sizes, or it would empty part of a fine region. */
const MOST_ROOM = 1;
/** How near a point may be to a curve's segment, in sizes. */
const CLEARANCE = 0.4;
/** Steps from equations 4.3 towards 4.4, in which the new point's own size counts too. */
const CORRECTIONS = 2;
/** A curve's segment cannot take a point itself, so the sides over it add up to this much of it. */
const SIDES_ON_WALL = 1.3;

export class PointFront {
  private readonly mesh: Triangulation;
  private readonly segments: SegmentIndex;
  /** The segments that have not been tried yet: the last first, among those of the finest octave. */
  private readonly active = new FlatQueue<number>();
  private activated = 0;
  /** About each point, its half of the room that it needs. */
  private readonly points: CircleIndex;
  private readonly sightlines: Sightlines;
  private readonly candidate = new Candidate();

  constructor(
    task: SurfaceTask,
    private readonly background: Background,
  ) {
    const { mesh } = task;
    this.mesh = mesh;
    this.segments = new SegmentIndex(mesh, background);
    this.points = new CircleIndex(background.bounds);
    this.sightlines = new Sightlines(task, background);
    for (const edge of mesh.wallEdges) {
      if (edge !== NONE)
        this.activate(this.segments.count, mesh.origins[edge], mesh.destination(edge));
    }
    for (let vertex = 0; vertex < mesh.vertexCount; vertex++) this.keepRoom(vertex);
  }

  /** Adds the points to the mesh as vertices in no triangle. */
  run(): void {
    const { mesh, segments, active } = this;
    for (let segment = active.pop(); segment !== undefined; segment = active.pop()) {
      const a = segments.from(segment);
      const b = segments.to(segment);
      const vertex = this.propose(a, b);
      if (!this.hasRoom(vertex) || !this.isReachable(vertex, a, b)) {
        mesh.discardVertex();
        continue;
      }
      this.keepRoom(vertex);
      this.activate(segment, a, vertex);
      this.activate(segments.count, vertex, b);
      this.background.count(vertex);
    }
  }

  private propose(a: number, b: number): number {
    const { mesh, candidate } = this;
    const vertex = mesh.addVertex(0, 0);
    const { coordinates, sizes, pinned } = mesh;
    const dx = coordinates[2 * b] - coordinates[2 * a];
    const dy = coordinates[2 * b + 1] - coordinates[2 * a + 1];
    const length = Math.sqrt(dx * dx + dy * dy);
    const shortestSides = pinned[a] === 1 && pinned[b] === 1 ? SIDES_ON_WALL : 0;
    for (let step = 0; step <= CORRECTIONS; step++) {
      const fromA = (step === 0 ? sizes[a] : (sizes[a] + sizes[vertex]) / 2) / length;
      const fromB = (step === 0 ? sizes[b] : (sizes[b] + sizes[vertex]) / 2) / length;
      const stretch = Math.max(1, shortestSides / (fromA + fromB));
      candidate.aim(stretch * fromA, stretch * fromB);
      const x = coordinates[2 * a] + (candidate.along * dx - candidate.height * dy);
      const y = coordinates[2 * a + 1] + (candidate.along * dy + candidate.height * dx);
      coordinates[2 * vertex] = x;
      coordinates[2 * vertex + 1] = y;
      sizes[vertex] = this.background.sizeBeside(a, b, x, y, NaN);
      if (Number.isNaN(sizes[vertex]) || (sizes[vertex] === sizes[a] && sizes[a] === sizes[b]))
        break;
    }
    return vertex;
  }

  /** Equation 4.22, among the points that the vertex can see. One outside the surface has no size. */
  private hasRoom(vertex: number): boolean {
    const { coordinates, sizes } = this.mesh;
    if (Number.isNaN(sizes[vertex])) return false;
    const reach = (SPACING * sizes[vertex]) / 2;
    const close = this.points.search(coordinates[2 * vertex], coordinates[2 * vertex + 1], reach);
    for (let at = 0; at < close.length; at++) {
      const point = close.items[at];
      const isNear = this.mesh.squaredDistance(vertex, point) < (MOST_ROOM * sizes[vertex]) ** 2;
      if (isNear && this.sightlines.sees(vertex, point)) return false;
    }
    return this.sightlines.isClear(vertex, CLEARANCE * sizes[vertex]);
  }

  private isReachable(vertex: number, a: number, b: number): boolean {
    return this.candidate.height === 0 || this.segments.crossing(vertex, a, b) === NONE;
  }

  private keepRoom(vertex: number): void {
    const { coordinates, sizes } = this.mesh;
    const radius = (SPACING * sizes[vertex]) / 2;
    this.points.set(vertex, coordinates[2 * vertex], coordinates[2 * vertex + 1], radius);
  }

  private activate(segment: number, from: number, to: number): void {
    this.segments.set(segment, from, to);
    const { sizes } = this.mesh;
    const octave = Math.floor(
      Math.log2(Math.min(sizes[from], sizes[to]) / this.background.diagonal),
    );
    this.active.push(segment, octave * 2 ** 32 - this.activated++);
  }
}
