import { sideAt, xAt, yAt } from "../../triangulation/bisector";
import type { Triangulation } from "../../triangulation/triangulation";

/** Beyond this height a centre's place is mostly rounding. */
export const HIGHEST_CENTRE = 1e12;

/** A disc a little wider than a circle through two vertices, so that rounding hides nothing in it. */
export class Disc {
  x = 0;
  y = 0;
  radius = 0;

  /** `slack` covers the rounding of a coordinate. */
  constructor(
    private readonly mesh: Triangulation,
    private readonly slack: number,
  ) {}

  /** Moves to the circle through a and b whose centre is at a height over them. */
  cover(a: number, b: number, height: number): this {
    const { mesh } = this;
    const isFinite = Math.abs(height) < HIGHEST_CENTRE;
    this.x = xAt(mesh.coordinates, a, b, isFinite ? height : 0);
    this.y = yAt(mesh.coordinates, a, b, isFinite ? height : 0);
    const radius = Math.sqrt(mesh.squaredDistance(a, b)) * sideAt(height);
    this.radius = isFinite ? radius * (1 + 1e-9 + 1e-14 * Math.abs(height)) + this.slack : Infinity;
    return this;
  }
}
