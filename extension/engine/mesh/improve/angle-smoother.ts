import type { Triangulation } from "../triangulation/triangulation";
import {
  cornerEnergy,
  FLATTEST,
  IDEAL_COTANGENT,
  type Penalty,
  penalty,
  softStiffness,
} from "./angle-energy";
import { Star } from "./star";
import type { Smoother } from "./sweep";

/** Moves one free vertex at a time downhill in angle energy, by a damped Gauss-Newton step. */
export class AngleSmoother implements Smoother {
  readonly star = new Star();
  /** The energy, its gradient (x, y) and its Hessian (xx, xy, yy). */
  private readonly sums = new Float64Array(6);

  /** A move counts if it lowers the energy by more than `worthwhile`. */
  constructor(
    readonly weights: Penalty,
    private readonly worthwhile: number,
  ) {}

  move(mesh: Triangulation, vertex: number): boolean {
    this.star.gather(mesh, vertex);
    this.differentiate();
    const { sums, weights, worthwhile } = this;
    const { offsets, degree } = this.star;
    const scale = 1 / (sums[3] * sums[5] - sums[4] * sums[4]);
    const stepX = (sums[4] * sums[2] - sums[5] * sums[1]) * scale;
    const stepY = (sums[4] * sums[1] - sums[3] * sums[2]) * scale;
    const promised = -0.5 * (stepX * sums[1] + stepY * sums[2]);
    if (!(promised > 0.1 * worthwhile)) return false;

    const { coordinates } = mesh;
    for (let stride = 1.4; stride > 0.1; stride *= 0.4) {
      const x = coordinates[2 * vertex] + stride * stepX;
      const y = coordinates[2 * vertex + 1] + stride * stepY;
      // Judge the move as it will be after rounding, which matters far from the origin.
      const dx = x - coordinates[2 * vertex];
      const dy = y - coordinates[2 * vertex + 1];
      let energy = 0;
      for (let at = 0; at < 2 * degree; at += 2) {
        energy += cornerEnergy(
          offsets[at] - dx,
          offsets[at + 1] - dy,
          offsets[at + 2] - dx,
          offsets[at + 3] - dy,
          weights,
        );
      }
      if (energy < sums[0]) {
        coordinates[2 * vertex] = x;
        coordinates[2 * vertex + 1] = y;
        return sums[0] - energy > worthwhile;
      }
    }
    return false;
  }

  /** Each cotangent is a dot product over the doubled area; both are simple in the vertex's place. */
  private differentiate(): void {
    const { sums, weights } = this;
    const { offsets, degree } = this.star;
    let [energy, gradientX, gradientY, xx, xy, yy] = [0, 0, 0, 0, 0, 0];
    for (let at = 0; at < 2 * degree; at += 2) {
      const ax = offsets[at];
      const ay = offsets[at + 1];
      const bx = offsets[at + 2];
      const by = offsets[at + 3];
      const baseX = bx - ax;
      const baseY = by - ay;
      const scale = 1 / Math.max(ax * by - ay * bx, FLATTEST * (baseX * baseX + baseY * baseY));
      for (let corner = 0; corner < 3; corner++) {
        const dot =
          corner === 0
            ? ax * bx + ay * by
            : corner === 1
              ? -ax * baseX - ay * baseY
              : bx * baseX + by * baseY;
        const dotX = corner === 0 ? -ax - bx : corner === 1 ? baseX : -baseX;
        const dotY = corner === 0 ? -ay - by : corner === 1 ? baseY : -baseY;
        const cotangent = dot * scale;
        const slopeX = (dotX + cotangent * baseY) * scale;
        const slopeY = (dotY - cotangent * baseX) * scale;
        const deviation = cotangent - IDEAL_COTANGENT;
        const cube = deviation * deviation * deviation;
        const soft = softStiffness(deviation, weights);
        const hard = 8 * weights.extreme * cube * cube;
        const force = (soft + hard) * deviation;
        const stiffness = soft + 7 * hard;
        energy += penalty(deviation, weights);
        gradientX += force * slopeX;
        gradientY += force * slopeY;
        xx += stiffness * slopeX * slopeX;
        xy += stiffness * slopeX * slopeY;
        yy += stiffness * slopeY * slopeY;
      }
    }
    sums[0] = energy;
    sums[1] = gradientX;
    sums[2] = gradientY;
    sums[3] = xx;
    sums[4] = xy;
    sums[5] = yy;
  }
}
