/**
 * Marcum's advancing-front local reconnection, as modified in Fan (2017), chapter 4.
 *
 * The front is the edges between good triangles and bad ones. It marches in layers from the curves
 * in `Mesh.MarchCurves`. Each edge offers the nearest of four vertices on its bisector, which is
 * rejected if it would make an edge shorter than 0.7 of that one.
 *
 * It ends on any input and never splits a segment. It guarantees no angle: a bad triangle stays
 * where every vertex for it is rejected.
 */
import FlatQueue from "flatqueue";
import { resized } from "../../triangulation/arrays";
import { centreHeightOver, lengthOf, shortestEdge, sideAt } from "../../triangulation/bisector";
import { segmentOfWall } from "../../triangulation/constrained";
import { firstEdge, next, NONE, previous, triangleOf } from "../../triangulation/topology";
import type { Triangulation } from "../../triangulation/triangulation";
import type { SurfaceTask } from "../algorithm";
import { Background } from "../common/background";
import { Inserter, meanSize } from "../refinement/inserter";
import {
  qualityOfAngle,
  shapeOptimalHeight,
  shapeQuality,
  sizeOptimalHeight,
} from "../refinement/off-centres";

/** The longest edge of a good triangle, in sizes. */
const LONGEST = 1.5;
/** The shortest new edge, in lengths of the base. */
const REJECTION = 0.7;
const EQUILATERAL = Math.sqrt(3) / 2;
/** On a base shorter than this share of the size, equilateral rows would never grow to it. */
const SHORT_BASE = 0.9;
/** Stands for the paper's infinite layer index, and still lets later layers count on from it. */
const UNREACHED = 1 << 24;

export function aflr(task: SurfaceTask): void {
  new March(task).run();
}

class March {
  private readonly mesh: Triangulation;
  private readonly background: Background;
  private readonly inserter: Inserter;
  private readonly worstQuality: number;
  private readonly shapeOptimal: number;
  private readonly firstInner: number;
  /** The layer index of each segment. */
  private readonly segmentLayers: number[];
  /** The layer index of the edges made with each vertex. An edge is as new as its newer end. */
  private vertexLayers: Int32Array;
  private isGood: Uint8Array;
  /** Holds each front edge as the twin behind it: `~wall`, or a half-edge of a good triangle. */
  private readonly queue = new FlatQueue<number>();
  /** 1 for the half-edge ahead of each queued edge. */
  private isQueued: Uint8Array;
  private readonly rimWasQueued: number[] = [];

  constructor(task: SurfaceTask) {
    const { mesh, options, outline } = task;
    this.mesh = mesh;
    this.background = new Background(task);
    this.inserter = new Inserter(mesh, this.background);
    this.worstQuality = qualityOfAngle(options.minimumAngle);
    this.shapeOptimal = shapeOptimalHeight(options.minimumAngle);
    this.firstInner = mesh.vertexCount;
    const named = new Set(options.marchCurves);
    this.segmentLayers = outline.chords.map(({ curve }) =>
      named.size === 0 || named.has(curve.tag) ? 0 : UNREACHED,
    );
    this.vertexLayers = new Int32Array(mesh.sizes.length);
    this.isGood = new Uint8Array(mesh.origins.length / 4);
    this.isQueued = new Uint8Array(mesh.origins.length);
  }

  run(): void {
    const { mesh } = this;
    const triangles = Array.from({ length: mesh.triangleSlots }, (_, slot) => slot).filter((slot) =>
      mesh.isLive(slot),
    );
    for (const triangle of triangles) this.judge(triangle);
    for (const triangle of triangles) this.offerSides(triangle);
    this.march();
    while (this.restart());
  }

  private march(): void {
    const { mesh, queue } = this;
    while (queue.length > 0) {
      const queuedAt = queue.peekValue() ?? 0;
      const behind = queue.pop() ?? NONE;
      const edge = mesh.facing(behind);
      if (edge < 0 || this.isQueued[edge] === 0) continue;
      this.isQueued[edge] = 0;
      if (!this.isFront(edge)) continue;
      // The triangle ahead may have been replaced by a better one since.
      if (this.priority(edge) > queuedAt) this.offer(edge);
      else this.advance(edge);
    }
  }

  /** Where the sizes fall too fast for the rejection rule, a circumcentre starts a new march. */
  private restart(): boolean {
    const { mesh } = this;
    const before = mesh.vertexCount;
    for (let triangle = 0; triangle < mesh.triangleSlots; triangle++) {
      if (!mesh.isLive(triangle) || this.isGood[triangle] === 1) continue;
      const edge = shortestEdge(mesh, triangle);
      const height = centreHeightOver(mesh, edge);
      if (!(lengthOf(mesh, edge) * sideAt(height) > meanSize(mesh, triangle))) continue;
      const vertex = this.inserter.propose(edge, height);
      if (vertex === NONE) continue;
      this.fill(vertex);
      this.march();
    }
    return mesh.vertexCount > before;
  }

  private advance(edge: number): void {
    const { mesh, inserter } = this;
    const length = lengthOf(mesh, edge);
    const size = (mesh.sizes[mesh.origins[edge]] + mesh.sizes[mesh.destination(edge)]) / 2;
    const equilateral = length > SHORT_BASE * size ? EQUILATERAL : Infinity;
    const highest = Math.min(centreHeightOver(mesh, edge), this.shapeOptimal, equilateral);
    const height = sizeOptimalHeight(mesh, this.background, edge, highest);
    if (!(height > 0 && length * sideAt(height) > this.background.finest / 2)) return;
    const vertex = inserter.propose(edge, height);
    if (vertex === NONE) return;
    if (this.isCrowded(vertex, REJECTION * length)) mesh.discardVertex();
    else this.fill(vertex);
  }

  private isCrowded(vertex: number, shortest: number): boolean {
    const { mesh } = this;
    const { rim } = this.inserter.cavity;
    for (let index = 0; index < rim.length; index++) {
      const corner = mesh.origins[rim.items[index]];
      if (mesh.squaredDistance(vertex, corner) < shortest * shortest) return true;
    }
    return false;
  }

  private fill(vertex: number): void {
    const { mesh, rimWasQueued } = this;
    const { rim } = this.inserter.cavity;
    let layer = UNREACHED * 2;
    for (let index = 0; index < rim.length; index++) {
      layer = Math.min(layer, this.layerOf(rim.items[index]));
      rimWasQueued[index] = this.isQueued[rim.items[index]];
    }
    this.inserter.fill(vertex);
    if (vertex >= this.vertexLayers.length || mesh.origins.length > this.isQueued.length) {
      this.vertexLayers = resized(this.vertexLayers, mesh.sizes.length);
      this.isGood = resized(this.isGood, mesh.origins.length / 4);
      this.isQueued = resized(this.isQueued, mesh.origins.length);
    }
    this.vertexLayers[vertex] = layer + 1;
    for (let index = 0; index < rim.length; index++) {
      const edge = rim.items[index];
      this.isQueued[edge] = rimWasQueued[index];
      this.isQueued[next(edge)] = this.isQueued[previous(edge)] = 0;
      // An entry for the edge beyond named a half-edge that has now gone.
      if (mesh.twins[edge] >= 0) this.isQueued[mesh.twins[edge]] = 0;
      this.judge(triangleOf(edge));
    }
    for (let index = 0; index < rim.length; index++) {
      const edge = rim.items[index];
      this.offerSides(triangleOf(edge));
      if (mesh.twins[edge] >= 0) this.offer(mesh.twins[edge]);
    }
  }

  private judge(triangle: number): void {
    const { mesh } = this;
    this.isGood[triangle] = 0;
    for (let edge = firstEdge(triangle); (edge & 3) < 3; edge++) {
      const a = mesh.origins[edge];
      const b = mesh.destination(edge);
      const longest = (LONGEST * (mesh.sizes[a] + mesh.sizes[b])) / 2;
      if (mesh.twins[edge] >= 0 && mesh.squaredDistance(a, b) > longest * longest) return;
    }
    if (this.qualityOf(triangle) >= this.worstQuality) this.isGood[triangle] = 1;
  }

  private offerSides(triangle: number): void {
    for (let edge = firstEdge(triangle); (edge & 3) < 3; edge++) this.offer(edge);
  }

  private offer(edge: number): void {
    if (this.isQueued[edge] === 1 || !this.isFront(edge)) return;
    this.isQueued[edge] = 1;
    this.queue.push(this.mesh.twins[edge], this.priority(edge));
  }

  /** Whether a half-edge has a bad triangle, and a wall or a good triangle behind. */
  private isFront(edge: number): boolean {
    const twin = this.mesh.twins[edge];
    return this.isGood[triangleOf(edge)] === 0 && (twin < 0 || this.isGood[triangleOf(twin)] === 1);
  }

  private priority(edge: number): number {
    const length = lengthOf(this.mesh, edge) / this.background.diagonal;
    return this.layerOf(edge) + length + this.qualityOf(triangleOf(edge));
  }

  private layerOf(edge: number): number {
    const { mesh } = this;
    if (mesh.twins[edge] < 0) return this.segmentLayers[segmentOfWall(~mesh.twins[edge])];
    const newer = Math.max(mesh.origins[edge], mesh.destination(edge));
    return newer < this.firstInner ? UNREACHED : this.vertexLayers[newer];
  }

  private qualityOf(triangle: number): number {
    return shapeQuality(centreHeightOver(this.mesh, shortestEdge(this.mesh, triangle)));
  }
}
