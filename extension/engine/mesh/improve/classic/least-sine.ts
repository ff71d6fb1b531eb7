/** The measure that Fan's improvement raises: the sine of the smallest angle. */
import { firstEdge } from "../../triangulation/topology";
import type { Triangulation } from "../../triangulation/triangulation";
import { Star } from "../star";

/** Below this sine, rounding could hide an inverted triangle. */
export const FLAT = 1e-12;

/** For a triangle with one corner at the origin. Negative if it runs clockwise. */
function leastSineAbout(ax: number, ay: number, bx: number, by: number): number {
  const a = ax * ax + ay * ay;
  const b = bx * bx + by * by;
  const c = (bx - ax) * (bx - ax) + (by - ay) * (by - ay);
  return (ax * by - ay * bx) / Math.sqrt(Math.max(a * b, a * c, b * c));
}

export function leastSine(xy: Float64Array, a: number, b: number, c: number): number {
  const x = xy[2 * a];
  const y = xy[2 * a + 1];
  return leastSineAbout(xy[2 * b] - x, xy[2 * b + 1] - y, xy[2 * c] - x, xy[2 * c + 1] - y);
}

export function sineOf(degrees: number): number {
  return Math.sin((degrees * Math.PI) / 180);
}

/** A star that knows its least sine, and moves its vertex only under guard. */
export class GuardedStar extends Star {
  least = 1;

  /** No move takes a triangle's least sine below `bound`. */
  constructor(private readonly bound: number) {
    super();
  }

  override gather(mesh: Triangulation, vertex: number): void {
    super.gather(mesh, vertex);
    this.improves(0, 0, -Infinity);
  }

  /** Moves the gathered vertex if its least sine then exceeds `floor`. The offsets stay as they were. */
  tryMove(
    { coordinates }: Triangulation,
    vertex: number,
    dx: number,
    dy: number,
    floor: number,
  ): boolean {
    const x = coordinates[2 * vertex] + dx;
    const y = coordinates[2 * vertex + 1] + dy;
    // Far from the origin, rounding makes the move differ from the one asked for.
    const [movedX, movedY] = [x - coordinates[2 * vertex], y - coordinates[2 * vertex + 1]];
    if (!this.improves(movedX, movedY, Math.max(floor, FLAT))) return false;
    coordinates[2 * vertex] = x;
    coordinates[2 * vertex + 1] = y;
    return true;
  }

  private improves(dx: number, dy: number, floor: number): boolean {
    let least = 1;
    for (let at = 0; at < 2 * this.degree; at += 2) {
      const sine = this.sineAt(at, dx, dy);
      if (!(sine > floor) || (sine < this.bound && this.sineAt(at, 0, 0) >= this.bound))
        return false;
      if (sine < least) least = sine;
    }
    this.least = least;
    return true;
  }

  /** The least sine of the triangle whose offsets start at `at`, were the vertex to move. */
  private sineAt(at: number, dx: number, dy: number): number {
    const { offsets } = this;
    return leastSineAbout(
      offsets[at] - dx,
      offsets[at + 1] - dy,
      offsets[at + 2] - dx,
      offsets[at + 3] - dy,
    );
  }
}

export function countThinTriangles(mesh: Triangulation, bound: number): number {
  const { coordinates, origins } = mesh;
  let count = 0;
  for (let triangle = 0; triangle < mesh.triangleSlots; triangle++) {
    if (!mesh.isLive(triangle)) continue;
    const edge = firstEdge(triangle);
    if (leastSine(coordinates, origins[edge], origins[edge + 1], origins[edge + 2]) < bound)
      count++;
  }
  return count;
}
