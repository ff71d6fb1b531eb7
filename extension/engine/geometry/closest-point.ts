import { bisect } from "./bisect";
import type { Curve, Vector } from "./curve";
import { type Piece, piecesOf } from "./piece";
import { distance, distanceToSegment, dot, subtract } from "./vector";

export interface ClosestPoint {
  readonly parameter: number;
  readonly point: Vector;
  readonly distance: number;
}

/** After this many halvings, a piece is taken to approach the target only once. */
const HALVINGS = 8;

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
  const visit = (piece: Piece, depth: number): void => {
    if (distanceToSegment(target, piece.start, piece.end) - piece.bulge >= best.distance) return;
    if (piece.bulge === 0 || depth === HALVINGS) {
      best = nearer(best, at(nearestParameter(piece, target)));
      return;
    }
    best = nearer(best, at(piece.parameterAt(0.5)));
    for (const half of piece.halves()) visit(half, depth + 1);
  };
  for (const piece of pieces) visit(piece, 0);
  return best;
}

function nearestParameter(piece: Piece, target: Vector): number {
  if (piece.bulge === 0) return piece.footOf(target);
  const recedes = (parameter: number): boolean =>
    dot(subtract(piece.curve.pointAt(parameter), target), piece.tangentAt(parameter)) > 0;
  if (recedes(piece.from)) return piece.from;
  return recedes(piece.to) ? bisect(piece.from, piece.to, recedes) : piece.to;
}
