import { type Bounds, monotoneBreaks } from "./bounds";
import type { Curve, Vector } from "./curve";
import { isStraightBetweenBreaks } from "./lines";
import { distance, distanceToSegment, dot, nearestFraction, subtract } from "./vector";

/**
 * A smooth stretch of a curve along which neither x nor y turns back. Its ends give its exact box,
 * it cannot cross itself, and it meets any perpendicular to its chord at most once.
 */
export class Piece implements Bounds {
  private cachedBulge: number | undefined;

  constructor(
    readonly curve: Curve,
    readonly from: number,
    readonly to: number,
    readonly start: Vector = curve.pointAt(from),
    readonly end: Vector = curve.pointAt(to),
  ) {}

  get minX(): number {
    return Math.min(this.start.x, this.end.x);
  }

  get minY(): number {
    return Math.min(this.start.y, this.end.y);
  }

  get maxX(): number {
    return Math.max(this.start.x, this.end.x);
  }

  get maxY(): number {
    return Math.max(this.start.y, this.end.y);
  }

  get chordLength(): number {
    return distance(this.start, this.end);
  }

  /** How far it may stray from its chord: from three samples, with a margin that covers a cubic. */
  get bulge(): number {
    if (isStraightBetweenBreaks(this.curve)) return 0;
    this.cachedBulge ??= 1.5 * Math.max(this.strayAt(0.25), this.strayAt(0.5), this.strayAt(0.75));
    return this.cachedBulge;
  }

  parameterAt(fraction: number): number {
    return fraction === 1 ? this.to : this.from + fraction * (this.to - this.from);
  }

  /** The derivative from inside the piece, since the curve may have a corner at its ends. */
  tangentAt(parameter: number): Vector {
    const margin = 1e-7 * (this.to - this.from);
    return this.curve.derivativeAt(
      Math.max(this.from + margin, Math.min(this.to - margin, parameter)),
    );
  }

  halves(): [Piece, Piece] {
    const middle = this.parameterAt(0.5);
    const point = this.curve.pointAt(middle);
    return [
      new Piece(this.curve, this.from, middle, this.start, point),
      new Piece(this.curve, middle, this.to, point, this.end),
    ];
  }

  /** The parameter at which it passes the point, as seen square to the chord; or the nearer end. */
  footOf(point: Vector): number {
    const fraction = nearestFraction(point, this.start, this.end);
    let parameter = this.parameterAt(fraction);
    if (fraction === 0 || fraction === 1 || this.curve.kind === "line") return parameter;
    const chord = subtract(this.end, this.start);
    let [low, high] = [this.from, this.to];
    for (let step = 0; step < 50; step++) {
      const excess = dot(subtract(this.curve.pointAt(parameter), point), chord);
      if (excess < 0) low = parameter;
      else high = parameter;
      const next = parameter - excess / dot(this.tangentAt(parameter), chord);
      if (Math.abs(next - parameter) <= 1e-9 * (this.to - this.from)) return next;
      parameter = next > low && next < high ? next : (low + high) / 2;
    }
    return parameter;
  }

  private strayAt(fraction: number): number {
    return distanceToSegment(this.curve.pointAt(this.parameterAt(fraction)), this.start, this.end);
  }
}

const piecesByCurve = new WeakMap<Curve, readonly Piece[]>();

/** The curve as pieces, in order. */
export function piecesOf(curve: Curve): readonly Piece[] {
  if (curve.kind === "line") return [new Piece(curve, 0, 1)];
  const known = piecesByCurve.get(curve);
  if (known) return known;
  const breaks = monotoneBreaks(curve);
  const pieces = [new Piece(curve, 0, breaks[1])];
  for (let index = 2; index < breaks.length; index++) {
    pieces.push(new Piece(curve, breaks[index - 1], breaks[index], pieces[index - 2].end));
  }
  piecesByCurve.set(curve, pieces);
  return pieces;
}
