import { boundsOfPoints } from "./bounds";
import { BoxIndex } from "./box-index";
import type { Curve, Vector } from "./curve";
import { piecesOf } from "./piece";
import { distance } from "./vector";

/** For each point within the tolerance of a curve, the position of the first such curve. */
export function pointsOnCurves<Point extends Vector>(
  points: readonly Point[],
  curves: readonly Curve[],
  tolerance: number,
): Map<Point, number> {
  const found = new Map<Point, number>();
  const index = new BoxIndex(points.map((point) => boundsOfPoints([point])));
  curves.forEach((curve, position) => {
    for (const piece of piecesOf(curve)) {
      for (const near of index.search(piece, tolerance)) {
        const point = points[near];
        if (found.has(point)) continue;
        if (distance(point, curve.pointAt(piece.footOf(point))) <= tolerance) {
          found.set(point, position);
        }
      }
    }
  });
  return found;
}
