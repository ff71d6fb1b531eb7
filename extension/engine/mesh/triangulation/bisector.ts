/**
 * Places on the bisector of a base from a to b. A height is measured to the left from the base's
 * middle, in units of its length, so an equilateral triangle's apex is at 0.866.
 */
import { firstEdge, next, previous } from "./topology";
import type { Triangulation } from "./triangulation";

/** The height of the centre of the circle through a, b and c, where c lies to the left. */
export function centreHeight(xy: Float64Array, a: number, b: number, c: number): number {
  // Half the cotangent at c. Measured from c, it stays accurate however near that is to a or b.
  const ax = xy[2 * a] - xy[2 * c];
  const ay = xy[2 * a + 1] - xy[2 * c + 1];
  const bx = xy[2 * b] - xy[2 * c];
  const by = xy[2 * b + 1] - xy[2 * c + 1];
  return (0.5 * (ax * bx + ay * by)) / Math.abs(ax * by - ay * bx);
}

/** The same for the triangle on a half-edge. */
export function centreHeightOver({ coordinates, origins }: Triangulation, edge: number): number {
  return centreHeight(coordinates, origins[edge], origins[next(edge)], origins[previous(edge)]);
}

/** How far a place at this height is from either end of the base, in the same units. */
export function sideAt(height: number): number {
  return Math.sqrt(0.25 + height * height);
}

export function heightAt(side: number): number {
  return Math.sqrt(side * side - 0.25);
}

export function xAt(xy: Float64Array, a: number, b: number, height: number): number {
  return xy[2 * a] + ((xy[2 * b] - xy[2 * a]) / 2 - height * (xy[2 * b + 1] - xy[2 * a + 1]));
}

export function yAt(xy: Float64Array, a: number, b: number, height: number): number {
  return xy[2 * a + 1] + ((xy[2 * b + 1] - xy[2 * a + 1]) / 2 + height * (xy[2 * b] - xy[2 * a]));
}

/** Whether the base subtends more than 120 degrees at `vertex`: it is in the diametral lens. */
export function inLens(xy: Float64Array, a: number, b: number, vertex: number): boolean {
  return centreHeight(xy, a, b, vertex) < -0.5 / Math.sqrt(3);
}

export function lengthOf(mesh: Triangulation, edge: number): number {
  return Math.sqrt(mesh.squaredDistance(mesh.origins[edge], mesh.destination(edge)));
}

export function shortestEdge(mesh: Triangulation, triangle: number): number {
  const { origins } = mesh;
  const edge = firstEdge(triangle);
  const first = mesh.squaredDistance(origins[edge], origins[edge + 1]);
  const second = mesh.squaredDistance(origins[edge + 1], origins[edge + 2]);
  const third = mesh.squaredDistance(origins[edge + 2], origins[edge]);
  if (first <= second && first <= third) return edge;
  return second <= third ? edge + 1 : edge + 2;
}
