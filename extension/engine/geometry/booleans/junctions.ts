/** The order of edges around a vertex, which decides the way on for a walk around a face. */
import { bisect } from "../bisect";
import type { Vector } from "../curve";
import { piecesOf } from "../piece";
import { distance, subtract } from "../vector";
import { Lists } from "./lists";
import { headOf, type Side, tailOf, turned, type Vertex } from "./topology";

const FULL_TURN = 2 * Math.PI;

/** Hands out each side once, so that a walk keeps one face at the same hand. */
export class Junctions {
  private readonly leaving = new Lists<Vertex, Side>();
  private readonly arriving = new Lists<Vertex, Side>();
  private readonly taken = new Set<Side>();
  private readonly radii = new Map<Vertex, number>();

  constructor(
    sides: readonly Side[],
    private readonly faceOnRight: boolean,
  ) {
    for (const side of sides) {
      this.leaving.add(tailOf(side), side);
      this.arriving.add(headOf(side), side);
    }
  }

  exitsFrom(vertex: Vertex): readonly Side[] {
    return this.leaving.of(vertex);
  }

  /** Nothing, if it was taken before. */
  take(side: Side): Side | undefined {
    if (this.taken.has(side)) return undefined;
    this.taken.add(side);
    return side;
  }

  /** Takes the free side that turns most sharply towards the face. */
  takeAfter(arrival: Side): Side | undefined {
    const vertex = headOf(arrival);
    const free = this.leaving.of(vertex).filter((side) => !this.taken.has(side));
    if (free.length < 2) return free.length === 0 ? undefined : this.take(free[0]);
    const radius = this.radiusAt(vertex);
    const back = bearingOf(turned(arrival), radius);
    const turns = free.map((side) => {
      if (side.edge === arrival.edge && side.reversed !== arrival.reversed) return FULL_TURN;
      const turn = (back - bearingOf(side, radius)) * (this.faceOnRight ? -1 : 1);
      return turn < 0 ? turn + FULL_TURN : turn;
    });
    return this.take(free[turns.indexOf(Math.min(...turns))]);
  }

  /** A circle about the vertex that every edge there leaves. */
  private radiusAt(vertex: Vertex): number {
    let radius = this.radii.get(vertex);
    if (radius === undefined) {
      const sides = [...this.leaving.of(vertex), ...this.arriving.of(vertex)];
      radius = Math.min(...sides.map(({ edge }) => distance(edge.middle, vertex))) / 2;
      this.radii.set(vertex, radius);
    }
    return radius;
  }
}

/**
 * The direction in which the side first leaves a circle about its tail. Edges that do not cross
 * leave in their true order, even where their tangents and curvatures at the vertex agree.
 */
function bearingOf(side: Side, radius: number): number {
  const { x, y } = subtract(firstExit(side, radius), tailOf(side));
  return Math.atan2(y, x);
}

function firstExit(side: Side, radius: number): Vector {
  const { curve } = side.edge;
  if (curve.kind === "line") return headOf(side);
  const isOutside = (parameter: number): boolean =>
    distance(curve.pointAt(parameter), tailOf(side)) > radius;
  const pieces = side.reversed ? [...piecesOf(curve)].reverse() : piecesOf(curve);
  const piece = pieces.find(({ from, to }) => isOutside(side.reversed ? from : to));
  return piece ? curve.pointAt(bisect(piece.from, piece.to, isOutside)) : side.edge.middle;
}
