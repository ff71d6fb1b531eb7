import { resized } from "../../triangulation/arrays";
import type { Triangulation } from "../../triangulation/triangulation";
import type { Smoother } from "../sweep";
import { GuardedStar } from "./least-sine";

const MOST_STEPS = 6;
const MOST_HALVINGS = 4;

/**
 * Freitag's optimisation-based smoothing (Fan, 2.2.2): steepest ascent on the least sine about a
 * vertex. Each step follows the direction that raises all active angles, up to where another one
 * becomes active.
 */
export class SineOptimiser implements Smoother {
  readonly star: GuardedStar;
  /** The sine of each angle in the star, and its gradient's x and y, in turn. */
  private angles = new Float64Array(3 * 24);
  private end = 0;
  private directionX = 0;
  private directionY = 0;

  /**
   * Moves only vertices with a sine below `poor`, and adds no triangle with one below `bound`.
   * Angles whose sines are within the share `tolerance` of the least are active.
   */
  constructor(
    private readonly poor: number,
    bound: number,
    private readonly tolerance = 0.005,
  ) {
    this.star = new GuardedStar(bound);
  }

  move(mesh: Triangulation, vertex: number): boolean {
    this.star.gather(mesh, vertex);
    if (this.star.least >= this.poor) return false;
    let steps = 0;
    for (; steps < MOST_STEPS && this.ascend(mesh, vertex); steps++) this.star.gather(mesh, vertex);
    return steps > 0;
  }

  private ascend(mesh: Triangulation, vertex: number): boolean {
    const { star } = this;
    this.differentiate();
    const level = star.least * (1 + this.tolerance);
    if (!this.findDirection(level)) return false;
    let step = this.stepToNextActive(level);
    for (let halving = 0; halving < MOST_HALVINGS; halving++, step /= 2) {
      const dx = step * this.directionX;
      if (star.tryMove(mesh, vertex, dx, step * this.directionY, star.least)) return true;
    }
    return false;
  }

  private differentiate(): void {
    const { offsets, degree } = this.star;
    this.end = 0;
    for (let at = 0; at < 2 * degree; at += 2) {
      const ax = offsets[at];
      const ay = offsets[at + 1];
      const bx = offsets[at + 2];
      const by = offsets[at + 3];
      const a = ax * ax + ay * ay;
      const b = bx * bx + by * by;
      const rim = (bx - ax) * (bx - ax) + (by - ay) * (by - ay);
      // A sine is twice the area over two sides, so its logarithm's gradient is a sum of theirs.
      const doubleArea = ax * by - ay * bx;
      const areaX = (ay - by) / doubleArea;
      const areaY = (bx - ax) / doubleArea;
      this.add(doubleArea / Math.sqrt(a * rim), areaX + ax / a, areaY + ay / a);
      this.add(doubleArea / Math.sqrt(b * rim), areaX + bx / b, areaY + by / b);
      this.add(doubleArea / Math.sqrt(a * b), areaX + ax / a + bx / b, areaY + ay / a + by / b);
    }
  }

  private add(sine: number, logSlopeX: number, logSlopeY: number): void {
    if (this.end === this.angles.length) this.angles = resized(this.angles, 2 * this.end);
    this.angles[this.end++] = sine;
    this.angles[this.end++] = sine * logSlopeX;
    this.angles[this.end++] = sine * logSlopeY;
  }

  /** The point nearest zero in the convex hull of the active gradients. False at an optimum. */
  private findDirection(level: number): boolean {
    const { angles, end } = this;
    let shortest = Infinity;
    for (let first = 0; first < end; first += 3) {
      if (angles[first] > level) continue;
      for (let second = first; second < end; second += 3) {
        if (angles[second] > level) continue;
        const dx = angles[second + 1] - angles[first + 1];
        const dy = angles[second + 2] - angles[first + 2];
        const foot = -(angles[first + 1] * dx + angles[first + 2] * dy) / (dx * dx + dy * dy);
        const share = foot > 0 ? Math.min(foot, 1) : 0;
        const x = angles[first + 1] + share * dx;
        const y = angles[first + 2] + share * dy;
        if (!(x * x + y * y < shortest)) continue;
        shortest = x * x + y * y;
        this.directionX = x;
        this.directionY = y;
      }
    }
    for (let angle = 0; angle < end; angle += 3) {
      if (angles[angle] <= level && !(this.slopeOf(angle) > 0)) return false;
    }
    return shortest < Infinity;
  }

  /** To first order, how far the least sine rises before it meets another, or that of 60 degrees. */
  private stepToNextActive(level: number): number {
    const { angles, directionX, directionY } = this;
    const { least } = this.star;
    const rise = directionX * directionX + directionY * directionY;
    let step = (Math.sqrt(3) / 2 - least) / rise;
    for (let angle = 0; angle < this.end; angle += 3) {
      const closing = rise - this.slopeOf(angle);
      if (angles[angle] > level && closing > 0) {
        step = Math.min(step, (angles[angle] - least) / closing);
      }
    }
    return step;
  }

  private slopeOf(angle: number): number {
    return this.angles[angle + 1] * this.directionX + this.angles[angle + 2] * this.directionY;
  }
}
