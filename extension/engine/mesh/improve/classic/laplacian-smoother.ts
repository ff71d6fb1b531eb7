import type { Triangulation } from "../../triangulation/triangulation";
import type { Smoother } from "../sweep";
import { GuardedStar } from "./least-sine";

/** A vertex has settled once it is this near its place, in squared lengths of an edge. */
const SETTLED = 1e-6;

/** Moves a vertex to the mean of its neighbours. */
export class LaplacianSmoother implements Smoother {
  readonly star: GuardedStar;

  /** A move must raise the least sine, or leave it above `enough`. At 1, none does harm. */
  constructor(
    private readonly enough: number,
    bound: number,
  ) {
    this.star = new GuardedStar(bound);
  }

  move(mesh: Triangulation, vertex: number): boolean {
    const { star } = this;
    star.gather(mesh, vertex);
    const { offsets, degree } = star;
    let dx = 0;
    let dy = 0;
    for (let at = 0; at < 2 * degree; at += 2) {
      dx += offsets[at] / degree;
      dy += offsets[at + 1] / degree;
    }
    if (dx * dx + dy * dy < SETTLED * (offsets[0] ** 2 + offsets[1] ** 2)) return false;
    return star.tryMove(mesh, vertex, dx, dy, Math.min(this.enough, star.least));
  }
}
