/**
 * The cheap smoother, for every vertex. Each side of a vertex's star has a near and a far apex that
 * would make it an equilateral triangle. The ratio of the vertex's squared distances from the two
 * measures that triangle's distortion, whatever its size, and the vertex steps downhill in their sum.
 * On an even mesh this is Laplacian smoothing; on a graded one, small triangles weigh as much as large.
 */
import type { Triangulation } from "../triangulation/triangulation";
import { FLATTEST } from "./angle-energy";
import { Star } from "./star";
import type { Smoother } from "./sweep";

const EQUILATERAL_HEIGHT = Math.sqrt(3) / 2;
/** Stepping past the best place lets strain spread in fewer sweeps. */
const OVERSHOOT = 1.4;
/** A shorter step than this, in edge lengths, is not worth making. */
const SHORTEST_STEP = 0.01;

export class ConformalSmoother implements Smoother {
  readonly star = new Star();

  move(mesh: Triangulation, vertex: number): boolean {
    this.star.gather(mesh, vertex);
    const { offsets, degree } = this.star;
    let pullX = 0;
    let pullY = 0;
    let weights = 0;
    for (let at = 0; at < 2 * degree; at += 2) {
      const middleX = 0.5 * (offsets[at] + offsets[at + 2]);
      const middleY = 0.5 * (offsets[at + 1] + offsets[at + 3]);
      const heightX = EQUILATERAL_HEIGHT * (offsets[at + 1] - offsets[at + 3]);
      const heightY = EQUILATERAL_HEIGHT * (offsets[at + 2] - offsets[at]);
      const nearX = middleX + heightX;
      const nearY = middleY + heightY;
      const farX = middleX - heightX;
      const farY = middleY - heightY;
      const weight = 1 / (farX * farX + farY * farY);
      const distortion = (nearX * nearX + nearY * nearY) * weight;
      pullX += weight * (nearX - distortion * farX);
      pullY += weight * (nearY - distortion * farY);
      weights += weight;
    }
    const { coordinates } = mesh;
    const x = coordinates[2 * vertex] + (OVERSHOOT * pullX) / weights;
    const y = coordinates[2 * vertex + 1] + (OVERSHOOT * pullY) / weights;
    // Judge the step as it will be after rounding, which matters far from the origin.
    const dx = x - coordinates[2 * vertex];
    const dy = y - coordinates[2 * vertex + 1];
    const squaredEdge = offsets[0] * offsets[0] + offsets[1] * offsets[1];
    if (!(dx * dx + dy * dy > SHORTEST_STEP * SHORTEST_STEP * squaredEdge)) return false;

    // No triangle may lose half its area in one step.
    for (let at = 0; at < 2 * degree; at += 2) {
      const sideX = offsets[at + 2] - offsets[at];
      const sideY = offsets[at + 3] - offsets[at + 1];
      const halfArea = 0.5 * (offsets[at] * sideY - offsets[at + 1] * sideX);
      const least = FLATTEST * (sideX * sideX + sideY * sideY);
      if (halfArea - (dx * sideY - dy * sideX) <= least) return false;
    }
    coordinates[2 * vertex] = x;
    coordinates[2 * vertex + 1] = y;
    return true;
  }
}
