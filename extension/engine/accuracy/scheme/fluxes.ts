/**
 * The flux through a side is the difference of two shares, each linear in one cell's polynomial u:
 *
 *     share = transfer × mean(u) + gradientWeight × mean(∇u) · normal
 *
 * Together they carry the upwind value, diffuse the average of the two gradients, and damp the jump
 * between the two polynomials, without which neighbouring cells would decouple. On the boundary the
 * second share comes from the exact solution.
 */
import { triangleOf } from "../../formats/view/sides";
import { dot, norm } from "../../geometry";
import type { Equation } from "../problem/problems";
import { ALONG_SIDE } from "./quadrature";
import type { Volumes } from "./volumes";

/** The jump's weight, over the distance between the centroids at right angles to the side. */
const DAMPING = 4 / 3;

/** The flow leaves through an outlet within 60° of its normal. */
const OUTLET_COSINE = 0.5;

export class Fluxes {
  constructor(
    private readonly volumes: Volumes,
    private readonly equation: Equation,
  ) {}

  /** An outlet is given the normal derivative, and every other boundary side the values. */
  isOutlet(side: number): boolean {
    if (!this.volumes.isOnBoundary(side)) return false;
    const { velocity } = this.equation;
    const normal = this.volumes.normalOf(side);
    return dot(velocity, normal) > OUTLET_COSINE * norm(velocity) * norm(normal);
  }

  transfer(side: number): number {
    const outflow = dot(this.equation.velocity, this.volumes.normalOf(side));
    return this.isOutlet(side) ? outflow : Math.max(outflow, 0) + this.damping(side);
  }

  /** What multiplies mean(∇u) · normal. */
  gradientWeight(side: number): number {
    const part = !this.volumes.isOnBoundary(side) ? 1 / 2 : this.isOutlet(side) ? 0 : 1;
    return -part * this.equation.diffusivity;
  }

  /** The second share of a boundary side. */
  givenShare(side: number): number {
    const { velocity, diffusivity } = this.equation;
    const inflow = Math.max(-dot(velocity, this.volumes.normalOf(side)), 0);
    return (this.isOutlet(side) ? diffusivity : inflow + this.damping(side)) * this.given(side);
  }

  /** The exact solution's mean along a boundary side, or at an outlet mean(∇u) · normal. */
  given(side: number): number {
    const normal = this.isOutlet(side) ? this.volumes.normalOf(side) : undefined;
    let mean = 0;
    for (const point of ALONG_SIDE) {
      const { x, y } = this.volumes.pointOf(side, point);
      const { value, dx, dy } = this.equation.exact(x, y);
      mean += point.weight * (normal ? dx * normal.x + dy * normal.y : value);
    }
    return mean;
  }

  private damping(side: number): number {
    const { volumes } = this;
    const normal = volumes.normalOf(side);
    const beyond = volumes.isOnBoundary(side) ? 0 : volumes.areaOf(triangleOf(volumes.twins[side]));
    // A centroid is a third of its triangle's height from the side.
    const gapTimesLength = (2 / 3) * (volumes.areaOf(triangleOf(side)) + beyond);
    return (DAMPING * this.equation.diffusivity * dot(normal, normal)) / gapTimesLength;
  }
}
