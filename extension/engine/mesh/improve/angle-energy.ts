/**
 * What the improver minimises: a penalty on each angle, by how far its cotangent is from that of
 * 60 degrees. Cotangents need no roots or trigonometry, and grow without bound as a triangle
 * flattens, so no triangle can turn over on the way down.
 *
 * The penalty has three terms. The square evens out all angles. The eighth power takes over near 45
 * and 85 degrees and so lifts the worst. The third is a soft step at 55 and 65 degrees, which
 * prefers a few uneven triangles to a strain that is spread over many.
 */
import { firstEdge } from "../triangulation/topology";
import type { Triangulation } from "../triangulation/triangulation";

export const IDEAL_COTANGENT = 0.583;
/** The fourth power of the deviation at 55 and at 65 degrees. */
const BAND = 0.117 ** 4;
/** A triangle flatter than this counts as turned over, which keeps rounding out of the matter. */
export const FLATTEST = 1e-9;

export interface Penalty {
  readonly extreme: number;
  readonly band: number;
}

export function penalty(deviation: number, { extreme, band }: Penalty): number {
  const square = deviation * deviation;
  const fourth = square * square;
  return square + extreme * fourth * fourth + (band * fourth) / (fourth + BAND);
}

/** The penalty's slope over the deviation, less the eighth power's part. */
export function softStiffness(deviation: number, { band }: Penalty): number {
  const square = deviation * deviation;
  const denominator = square * square + BAND;
  return 2 + (4 * band * BAND * square) / (denominator * denominator);
}

/** The penalty of the triangle with a corner at the origin and the others at a and b. */
export function cornerEnergy(
  ax: number,
  ay: number,
  bx: number,
  by: number,
  weights: Penalty,
): number {
  const doubleArea = ax * by - ay * bx;
  const dot = ax * bx + ay * by;
  const squareA = ax * ax + ay * ay;
  const squareB = bx * bx + by * by;
  if (doubleArea <= FLATTEST * (squareA + squareB)) return Infinity;
  const scale = 1 / doubleArea;
  return (
    penalty(dot * scale - IDEAL_COTANGENT, weights) +
    penalty((squareA - dot) * scale - IDEAL_COTANGENT, weights) +
    penalty((squareB - dot) * scale - IDEAL_COTANGENT, weights)
  );
}

export function triangleEnergy(mesh: Triangulation, triangle: number, weights: Penalty): number {
  const { coordinates, origins } = mesh;
  const corner = 2 * origins[firstEdge(triangle)];
  const a = 2 * origins[firstEdge(triangle) + 1];
  const b = 2 * origins[firstEdge(triangle) + 2];
  const x = coordinates[corner];
  const y = coordinates[corner + 1];
  return cornerEnergy(
    coordinates[a] - x,
    coordinates[a + 1] - y,
    coordinates[b] - x,
    coordinates[b + 1] - y,
    weights,
  );
}
