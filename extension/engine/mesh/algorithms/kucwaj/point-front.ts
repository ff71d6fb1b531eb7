/** Kucwaj's section 4.1: a front that leaves points behind it, and no triangles. */
import FlatQueue from "flatqueue";
import { IntegerList } from "../../triangulation/arrays";
import { orientation } from "../../triangulation/predicates";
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
  /** 1 for a segment that joins old points. It waits for the others, and makes no further bridge. */
  private readonly isBridge = new IntegerList();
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
        this.activate(this.segments.count, mesh.origins[edge], mesh.destination(edge), false);
    }
    for (let vertex = 0; vertex < mesh.vertexCount; vertex++) this.keepRoom(vertex);
  }

  /** Adds the points to the mesh as vertices in no triangle. */
  run(): void {
    const { active } = this;
    for (let segment = active.pop(); segment !== undefined; segment = active.pop()) {
      this.advance(segment);
    }
  }

  private advance(segment: number): void {
    const { mesh, segments } = this;
    const a = segments.from(segment);
    const b = segments.to(segment);
    const vertex = this.propose(a, b);
    // A place outside the surface has no size.
    const isInside = !Number.isNaN(mesh.sizes[vertex]);
    const crowding = isInside ? this.pointTooNear(vertex) : NONE;
    if (isInside && crowding === NONE && this.isReachable(vertex, a, b)) {
      this.keepRoom(vertex);
      this.activate(segment, a, vertex, false);
      this.activate(segments.count, vertex, b, false);
      this.background.count(vertex);
      return;
    }
    mesh.discardVertex();
    if (crowding !== NONE && this.isBridge.items[segment] === 0) this.bridge(a, b, crowding);
  }

  /** Where sizes grow fast, a whole row can refuse its points. The front then goes on from its tips. */
  private bridge(a: number, b: number, point: number): void {
    if (point === a || point === b || orientation(this.mesh.coordinates, a, b, point) <= 0) return;
    this.activate(this.segments.count, a, point, true);
    this.activate(this.segments.count, point, b, true);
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

  /** The nearest point that the vertex can see and that breaks equation 4.22, or NONE. */
  private pointTooNear(vertex: number): number {
    const { coordinates, sizes } = this.mesh;
    const reach = (SPACING * sizes[vertex]) / 2;
    const close = this.points.search(coordinates[2 * vertex], coordinates[2 * vertex + 1], reach);
    let nearest = NONE;
    let least = (MOST_ROOM * sizes[vertex]) ** 2;
    for (let at = 0; at < close.length; at++) {
      const squared = this.mesh.squaredDistance(vertex, close.items[at]);
      if (squared >= least || !this.sightlines.sees(vertex, close.items[at])) continue;
      nearest = close.items[at];
      least = squared;
    }
    return nearest;
  }

  private isReachable(vertex: number, a: number, b: number): boolean {
    if (!this.sightlines.isClear(vertex, CLEARANCE * this.mesh.sizes[vertex])) return false;
    return this.candidate.height === 0 || this.segments.crossing(vertex, a, b) === NONE;
  }

  private keepRoom(vertex: number): void {
    const { coordinates, sizes } = this.mesh;
    const radius = (SPACING * sizes[vertex]) / 2;
    this.points.set(vertex, coordinates[2 * vertex], coordinates[2 * vertex + 1], radius);
  }

  private activate(segment: number, from: number, to: number, isBridge: boolean): void {
    this.segments.set(segment, from, to);
    if (segment === this.isBridge.length) this.isBridge.push(0);
    this.isBridge.items[segment] = Number(isBridge);
    const { sizes } = this.mesh;
    const octave = Math.floor(
      Math.log2(Math.min(sizes[from], sizes[to]) / this.background.diagonal),
    );
    this.active.push(segment, (octave + (isBridge ? 0.5 : 0)) * 2 ** 32 - this.activated++);
  }
}
