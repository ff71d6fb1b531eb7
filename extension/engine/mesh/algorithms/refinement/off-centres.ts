/** Shape quality and the off-centres of Fan's chapter 3, as heights over a base edge. */
import { heightAt, lengthOf, sideAt, xAt, yAt } from "../../triangulation/bisector";
import type { Triangulation } from "../../triangulation/triangulation";
import type { Background } from "../common/background";

const RADIANS = Math.PI / 180;
/** Keeps the shape-optimal triangle clear of the bound, whatever the rounding. */
const SHAPE_MARGIN = 0.99;
/** Below this side, in base lengths, a vertex would be within the base's diametral circle. */
const SHORTEST_SIDE = Math.SQRT1_2;
const SIDE_TOLERANCE = 1e-4;
/** Steps after which a search that has not settled turns to bisection. */
const QUICK_STEPS = 5;

/** Fan's equation 2.2, from the height of the circumcentre over the shortest edge. */
export function shapeQuality(centreHeight: number): number {
  return 1 / (Math.sqrt(3) * sideAt(centreHeight));
}

export function qualityOfAngle(degrees: number): number {
  return (2 * Math.sin(degrees * RADIANS)) / Math.sqrt(3);
}

/** The apex of the tallest isosceles triangle that meets the angle bound. */
export function shapeOptimalHeight(degrees: number): number {
  return (SHAPE_MARGIN * 0.5) / Math.tan((degrees * RADIANS) / 2);
}

/**
 * The apex whose side is as long as the mean of the sizes at its two ends, or `highest` if that
 * comes first. Of the base's two ends, the one with the smaller size gives the nearer apex.
 */
export function sizeOptimalHeight(
  mesh: Triangulation,
  background: Background,
  edge: number,
  highest: number,
): number {
  if (highest <= 0.5) return highest;
  const { coordinates, sizes } = mesh;
  const a = mesh.origins[edge];
  const b = mesh.destination(edge);
  const length = lengthOf(mesh, edge);
  const endSize = Math.min(sizes[a], sizes[b]);
  let low = SHORTEST_SIDE;
  let high = Math.min(sideAt(highest), background.diagonal / length);
  let side = Math.max(low, Math.min(endSize / length, high));
  for (let step = 0; high - low > SIDE_TOLERANCE * low; step++) {
    const x = xAt(coordinates, a, b, heightAt(side));
    const y = yAt(coordinates, a, b, heightAt(side));
    const wanted = (endSize + background.sizeAt(x, y, endSize)) / (2 * length);
    if (Math.abs(wanted - side) < SIDE_TOLERANCE) break;
    if (wanted > side) low = side;
    else high = side;
    side = step < QUICK_STEPS ? Math.max(low, Math.min(wanted, high)) : (low + high) / 2;
  }
  return Math.min(heightAt(side), highest);
}
