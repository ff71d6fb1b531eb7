/**
 * Cuts edges wherever they meet, and merges what coincides. Afterwards two edges have nothing in
 * common but vertices. Every piece is a stretch of its true curve.
 */
import type { Bounds } from "../bounds";
import { BoxIndex } from "../box-index";
import { closestPoint } from "../closest-point";
import { coincidentPoints } from "../coincident-points";
import type { Vector } from "../curve";
import type { Intersection } from "../intersections";
import { intersections } from "../intersections";
import { subCurve } from "../sub-curve";
import { distance, dot } from "../vector";
import { Lists } from "./lists";
import { boundsAt, Edge, type Side, turned, Vertex } from "./topology";

/** Finding where a curve meets another takes this many times the work of two lines. */
const CURVED_WORK = 20;

interface Cut {
  readonly parameter: number;
  readonly vertex: Vertex;
}

export interface Crossing {
  readonly edges: readonly [Edge, Edge];
  readonly point: Vector;
}

export class Arrangement {
  readonly crossings: Crossing[] = [];
  /** Whether two edges touch where neither has a vertex. */
  hasTangency = false;
  private readonly cuts = new Lists<Edge, Cut>();
  private readonly vertices: Set<Vertex>;
  /** The vertices that the operands came with, and those that stand for several of them. */
  private readonly given: Set<Vertex>;
  private readonly mergedInto = new Map<Vertex, Vertex>();
  private readonly pieces = new Map<Edge, Side[]>();
  private readonly piecesByEnds = new Map<Vertex, Lists<Vertex, Edge>>();

  /** Of edges that coincide, an intact one stays, or else the first. `spend` may throw. */
  constructor(
    edges: readonly Edge[],
    loneVertices: readonly Vertex[],
    private readonly tolerance: number,
    spend: (work: number) => void,
  ) {
    const given = new Set([...edges.flatMap(({ start, end }) => [start, end]), ...loneVertices]);
    this.given = given;
    this.vertices = new Set(given);
    spendOnNeighbours(edges, spend);
    const curves = edges.map(({ curve }) => curve);
    for (const meeting of intersections(curves, tolerance)) {
      const [first, second] = [edges[meeting.first], edges[meeting.second]];
      spend(workBetween(first, second));
      this.noteMeeting(first, second, meeting);
    }
    this.cutAtLoneVertices(edges, loneVertices);
    for (const group of coincidentPoints([...this.vertices], 2 * tolerance)) {
      const old = group.filter((vertex) => given.has(vertex));
      const survivor = old.length > 1 ? new Vertex(old[0], old) : group[0];
      for (const vertex of group) this.mergedInto.set(vertex, survivor);
      if (old.length > 0) given.add(survivor);
    }
    const stops = new Map(edges.map((edge) => [edge, this.stopsAlong(edge)]));
    for (const intact of [true, false]) {
      for (const [edge, along] of stops)
        if (isIntact(edge, along) === intact) this.pieces.set(edge, this.split(edge, along));
    }
  }

  imageOf(vertex: Vertex): Vertex {
    return this.mergedInto.get(vertex) ?? vertex;
  }

  /** In the order in which they are numbered. An edge that nothing touched is its own one piece. */
  piecesOf(edge: Edge): readonly Side[] {
    return this.pieces.get(edge) ?? [{ edge, reversed: false }];
  }

  /** As `piecesOf`, each pointing the side's way. */
  piecesAlong({ edge, reversed }: Side): readonly Side[] {
    return reversed ? this.piecesOf(edge).map(turned) : this.piecesOf(edge);
  }

  private noteMeeting(first: Edge, second: Edge, meeting: Intersection): void {
    const { kind, point, onFirst, onSecond } = meeting;
    if (kind === "crossing") this.crossings.push({ edges: [first, second], point });
    for (const at of kind === "overlap" ? [0, 1] : [0]) {
      const known = vertexAt(first, onFirst[at]) ?? vertexAt(second, onSecond[at]);
      this.hasTangency ||= kind === "touching" && !known;
      // A line gives the better point: it is exact in a coordinate that is constant along it.
      const vertex =
        known ??
        new Vertex(
          second.curve.kind === "line"
            ? second.curve.pointAt(onSecond[at])
            : first.curve.pointAt(onFirst[at]),
        );
      this.cut(first, onFirst[at], vertex);
      this.cut(second, onSecond[at], vertex);
    }
  }

  private cutAtLoneVertices(edges: readonly Edge[], vertices: readonly Vertex[]): void {
    if (vertices.length === 0) return;
    const index = new BoxIndex(edges.map(({ bounds }) => bounds));
    for (const vertex of vertices) {
      for (const position of index.search(boundsAt(vertex), this.tolerance)) {
        const nearest = closestPoint(edges[position].curve, vertex);
        if (nearest.distance <= this.tolerance)
          this.cut(edges[position], nearest.parameter, vertex);
      }
    }
  }

  private cut(edge: Edge, parameter: number, vertex: Vertex): void {
    this.vertices.add(vertex);
    if (!vertexAt(edge, parameter)) this.cuts.add(edge, { parameter, vertex });
  }

  /**
   * OpenCASCADE cuts at given vertices first and at crossings later, and lists the pieces of the
   * later cuts after those that were left alone.
   */
  private split(edge: Edge, stops: readonly Cut[]): Side[] {
    if (isIntact(edge, stops)) return [this.share(edge)];
    const [early, late]: Side[][] = [[], []];
    stops.slice(1).forEach((to, index) => {
      const from = stops[index];
      const shape =
        stops.length === 2 ? edge.shape : subCurve(edge.shape, from.parameter, to.parameter);
      const list = this.given.has(from.vertex) && this.given.has(to.vertex) ? early : late;
      list.push(this.share(new Edge(shape, from.vertex, to.vertex, edge)));
    });
    return [...early, ...late];
  }

  /** The edge's ends and cuts in order, with one stop for each visit to a vertex. */
  private stopsAlong(edge: Edge): Cut[] {
    const stops: Cut[] = [{ parameter: 0, vertex: this.imageOf(edge.start) }];
    const cuts = [...this.cuts.of(edge)].sort((a, b) => a.parameter - b.parameter);
    for (const { parameter, vertex } of [...cuts, { parameter: 1, vertex: edge.end }]) {
      const last = stops[stops.length - 1];
      const stop = { parameter, vertex: this.imageOf(vertex) };
      const between = (): Vector => edge.curve.pointAt((last.parameter + parameter) / 2);
      const lingers =
        stop.vertex === last.vertex && distance(between(), stop.vertex) <= 8 * this.tolerance;
      if (!lingers) stops.push(stop);
      else if (parameter === 1) stops[stops.length - 1] = stop;
    }
    return stops;
  }

  /** The piece itself, or an earlier one that runs the same course. */
  private share(piece: Edge): Side {
    const { start, end } = piece;
    const fromStart = this.piecesByEnds.get(start) ?? new Lists<Vertex, Edge>();
    const backwards = this.piecesByEnds.get(end)?.of(start) ?? [];
    for (const edge of [...fromStart.of(end), ...backwards]) {
      if (!sameBounds(edge.bounds, piece.bounds, 8 * this.tolerance)) continue;
      const nearest = closestPoint(edge.curve, piece.middle);
      if (nearest.distance > 4 * this.tolerance) continue;
      const along = dot(edge.curve.derivativeAt(nearest.parameter), piece.curve.derivativeAt(0.5));
      return { edge, reversed: start === end ? along < 0 : edge.start !== start };
    }
    fromStart.add(end, piece);
    this.piecesByEnds.set(start, fromStart);
    return { edge: piece, reversed: false };
  }
}

function vertexAt({ start, end }: Edge, parameter: number): Vertex | undefined {
  return parameter === 0 ? start : parameter === 1 ? end : undefined;
}

function isIntact({ start, end }: Edge, stops: readonly Cut[]): boolean {
  return stops.length === 2 && stops[0].vertex === start && stops[1].vertex === end;
}

function sameBounds(first: Bounds, second: Bounds, tolerance: number): boolean {
  const sides = ["minX", "minY", "maxX", "maxY"] as const;
  return sides.every((side) => Math.abs(first[side] - second[side]) <= tolerance);
}

function workBetween(first: Edge, second: Edge): number {
  return first.curve.kind === "line" && second.curve.kind === "line" ? 1 : CURVED_WORK;
}

/** Edges whose boxes overlap take work even if they never meet, as a thousand rings do. */
function spendOnNeighbours(edges: readonly Edge[], spend: (work: number) => void): void {
  const index = new BoxIndex(edges.map(({ bounds }) => bounds));
  for (const edge of edges) {
    const near = index.search(edge.bounds);
    spend(near.reduce((work, other) => work + workBetween(edge, edges[other]), 0) / 4);
  }
}
