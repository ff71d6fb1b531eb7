import type { Vector } from "../../../geometry";
import type { Chord } from "../../boundary/outline";
import {
  parameterAtDistance,
  type SharedCurves,
  type Span,
  type SplitSurface,
} from "../../boundary/shared-curves";
import { IntegerList } from "../../triangulation/arrays";
import { centreHeight, centreHeightOver } from "../../triangulation/bisector";
import { Cavity } from "../../triangulation/cavity";
import { removeVertex } from "../../triangulation/remove-vertex";
import { WallSplitter } from "../../triangulation/split-wall";
import { NONE, triangleOf } from "../../triangulation/topology";
import type { Triangulation } from "../../triangulation/triangulation";
import type { SurfaceTask } from "../algorithm";
import type { Background } from "../common/background";
import { indexChords, type SegmentIndex } from "../common/segment-index";
import { SharpCorners } from "./sharp-corners";

/** One surface's segments as refinement splits them, here or from a neighbouring surface. */
export class RefinedBoundary implements SplitSurface {
  readonly spans: Span[];
  readonly corners: SharpCorners;
  /** Triangles that splits have changed, for the refiner to take. Some may be gone. */
  readonly changed = new IntegerList();
  private readonly mesh: Triangulation;
  /** The outline's chord that each segment is part of. */
  private readonly chords: Chord[];
  private readonly segments: SegmentIndex;
  private readonly splitter: WallSplitter;
  private readonly scratch = new IntegerList();

  constructor(
    private readonly task: SurfaceTask,
    private readonly background: Background,
    private readonly curves: SharedCurves,
  ) {
    this.mesh = task.mesh;
    this.chords = [...task.outline.chords];
    this.spans = this.chords.map((chord, segment) => curves.join(chord, this, segment));
    this.corners = new SharpCorners(this.mesh, this.chords, task.options.minimumAngle);
    this.segments = indexChords(task, background);
    this.splitter = new WallSplitter(this.mesh, new Cavity(this.mesh));
  }

  /** Splits an encroached segment on its true curve. False if it must stay whole. */
  refine(segment: number): boolean {
    return this.curves.split(this, segment);
  }

  cutFor(segment: number): number | undefined {
    const span = this.spans[segment];
    const chord = this.chords[segment];
    const from = this.segments.from(segment);
    const to = this.segments.to(segment);
    const length = Math.sqrt(this.mesh.squaredDistance(from, to));
    if (length < 2 * this.background.finest) return undefined;
    const startsSharp = from === chord.from && this.corners.isSharp(from, chord);
    const endsSharp = to === chord.to && this.corners.isSharp(to, chord);
    if (startsSharp === endsSharp) return (span.start + span.end) / 2;
    const shell = 2 ** Math.floor(Math.log2((2 * length) / 3));
    return parameterAtDistance(span, startsSharp ? span.start : span.end, shell);
  }

  obstacle(segment: number, { x, y }: Vector): number {
    const { mesh, segments } = this;
    const vertex = mesh.addVertex(x, y);
    const obstacle = segments.obstacle(segment, vertex);
    mesh.discardVertex();
    return obstacle;
  }

  prepare(segment: number, { x, y }: Vector): boolean {
    this.clearDiametralCircle(2 * segment);
    this.clearDiametralCircle(2 * segment + 1);
    const { mesh, segments } = this;
    const vertex = mesh.addVertex(x, y);
    // A curve that stands still or doubles back can put the place on an end, or in line beyond one.
    const height = centreHeight(
      mesh.coordinates,
      segments.from(segment),
      segments.to(segment),
      vertex,
    );
    const isClear = height < Infinity && this.clearWay(segment, vertex);
    this.mesh.discardVertex();
    return isClear;
  }

  split(segment: number, { x, y }: Vector, node: number): number {
    const { mesh, segments } = this;
    const from = segments.from(segment);
    const to = segments.to(segment);
    const onward = segments.count;
    const vertex = mesh.addVertex(x, y);
    const share = Math.sqrt(mesh.squaredDistance(from, vertex) / mesh.squaredDistance(from, to));
    mesh.sizes[vertex] =
      mesh.sizes[from] + Math.min(share, 1) * (mesh.sizes[to] - mesh.sizes[from]);
    mesh.pinned[vertex] = 1;
    this.task.outline.laterNodes.set(vertex, node);
    this.chords[onward] = this.chords[segment];
    this.corners.split(this.chords[segment], from, vertex, to);
    segments.set(segment, from, vertex);
    segments.set(onward, vertex, to);
    this.splitter.split(segment, onward, vertex);
    this.noteFan(mesh.wallEdges[2 * onward]);
    this.noteFan(mesh.wallEdges[2 * segment + 1]);
    this.background.count(vertex);
    return onward;
  }

  /** A lens lets vertices nearer than a circle would, and the new node must not crowd them. */
  private clearDiametralCircle(wall: number): void {
    const { mesh } = this;
    for (let edge = mesh.wallEdges[wall]; edge !== NONE; edge = mesh.wallEdges[wall]) {
      if (!(centreHeightOver(mesh, edge) < 0) || !this.removeApex(edge)) return;
    }
  }

  /** A sharp bend of the curve can reach beyond that circle, and past more vertices. */
  private clearWay(segment: number, vertex: number): boolean {
    const { mesh, splitter } = this;
    while (!splitter.canSplit(segment, vertex)) {
      if (!this.removeApex(mesh.wallEdges[splitter.wallFacing(segment, vertex)])) return false;
    }
    return true;
  }

  /** False if the apex is pinned. */
  private removeApex(edge: number): boolean {
    const { mesh } = this;
    const apex = mesh.apex(edge);
    if (mesh.pinned[apex] === 1) return false;
    this.noteFan(mesh.leaving[apex]);
    removeVertex(mesh, apex, this.scratch);
    return true;
  }

  /** Notes the triangles about the origin of a half-edge, as far as a wall. */
  private noteFan(first: number): void {
    for (let spoke = first; spoke >= 0;) {
      this.changed.push(triangleOf(spoke));
      spoke = this.mesh.rotate(spoke);
      if (spoke === first) return;
    }
  }
}
