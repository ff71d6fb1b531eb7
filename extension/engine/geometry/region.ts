import { bisect } from "./bisect";
import type { Bounds } from "./bounds";
import { boundsMeet, BoxIndex, unionOfBounds } from "./box-index";
import type { Curve, Vector } from "./curve";
import { type Piece, piecesOf } from "./piece";

/** Building an index costs about as much as this many looks at every piece. */
const QUERIES_WITHOUT_INDEX = 16;

/**
 * What an odd number of closed rings enclose. The curves may come in any order and direction, but
 * their ends must agree exactly: see `pinnedCurve`.
 */
export class Region {
  readonly bounds: Bounds;
  private readonly pieces: readonly Piece[];
  private index: BoxIndex<Piece> | undefined;
  private queryCount = 0;

  constructor(curves: readonly Curve[]) {
    this.pieces = curves.flatMap(piecesOf);
    this.bounds = unionOfBounds(this.pieces);
  }

  /** A point on the boundary may be given to either side. */
  contains(point: Vector): boolean {
    const { minX, minY, maxX, maxY } = this.bounds;
    if (point.x < minX || point.x > maxX || point.y < minY || point.y > maxY) return false;
    let inside = false;
    const ray = { minX: point.x, minY: point.y, maxX: Infinity, maxY: point.y };
    for (const piece of this.piecesNear(ray)) {
      if (passesToTheRight(piece, point)) inside = !inside;
    }
    return inside;
  }

  /** The curves of the boundary that may enter the box. */
  curvesNear(box: Bounds, margin: number): Curve[] {
    return [...new Set(this.piecesNear(box, margin).map(({ curve }) => curve))];
  }

  private piecesNear(box: Bounds, margin = 0): Piece[] {
    if (this.queryCount++ < QUERIES_WITHOUT_INDEX) {
      return this.pieces.filter((piece) => boundsMeet(piece, box, margin));
    }
    this.index ??= new BoxIndex(this.pieces);
    return this.index.search(box, margin).map((position) => this.pieces[position]);
  }
}

function passesToTheRight(piece: Piece, { x, y }: Vector): boolean {
  if (piece.start.y > y === piece.end.y > y || piece.maxX <= x) return false;
  if (piece.minX > x) return true;
  const { curve, from, to } = piece;
  return curve.pointAt(bisect(from, to, (parameter) => curve.pointAt(parameter).y > y)).x > x;
}
