import { bisect } from "./bisect";
import type { Curve, Vector } from "./curve";
import { type Piece, piecesOf } from "./piece";
import { distance, distanceToSegment, dot, subtract } from "./vector";

export interface ClosestPoint {
  readonly parameter: number;
  readonly point: Vector;
  readonly distance: number;
}

const SAMPLES_PER_PIECE = 8;

/** The place on the true curve that is nearest to the target. */
export function closestPoint(curve: Curve, target: Vector): ClosestPoint {
  const at = (parameter: number): ClosestPoint => {
    const point = curve.pointAt(parameter);
    return { parameter, point, distance: distance(point, target) };
  };
  const nearer = (a: ClosestPoint, b: ClosestPoint): ClosestPoint =>
    b.distance < a.distance ? b : a;
  const pieces = piecesOf(curve);
  let best = pieces.reduce((nearest, { to }) => nearer(nearest, at(to)), at(0));
  for (const piece of pieces) {
    if (distanceToSegment(target, piece.start, piece.end) - piece.bulge >= best.distance) continue;
    best = localMinima(piece, target).map(at).reduce(nearer, best);
  }
  return best;
}

function localMinima(piece: Piece, target: Vector): number[] {
  if (piece.bulge === 0) return [piece.footOf(target)];
  const recedes = (parameter: number): boolean =>
    dot(subtract(piece.curve.pointAt(parameter), target), piece.tangentAt(parameter)) > 0;
  const minima: number[] = [];
  for (let sample = 0; sample < SAMPLES_PER_PIECE; sample++) {
    const from = piece.parameterAt(sample / SAMPLES_PER_PIECE);
    const to = piece.parameterAt((sample + 1) / SAMPLES_PER_PIECE);
    if (!recedes(from) && recedes(to)) minima.push(bisect(from, to, recedes));
  }
  return minima;
}
