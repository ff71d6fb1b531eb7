import { dot, norm, scale, type Vector } from "../../geometry";
import type { Rule } from "./quadrature";
import type { Volumes } from "./volumes";

/**
 * The monomials of degree 1 and up about a cell's centroid. Their axes follow its longest side, so
 * that they stay distinct on stretched cells, whichever way those lie.
 */
export class Basis {
  readonly size: number;
  centre: Vector = { x: 0, y: 0 };
  /** Dotted with a step in the plane, this gives the change in the first local coordinate. */
  private axis: Vector = { x: 1, y: 0 };
  private readonly values: Float64Array;
  private readonly slopes: Float64Array;

  constructor(
    private readonly volumes: Volumes,
    private readonly degree: number,
  ) {
    this.size = (degree * (degree + 3)) / 2;
    this.values = new Float64Array(this.size);
    this.slopes = new Float64Array(this.size);
  }

  centreOn(cell: number): void {
    let longest = this.volumes.normalOf(3 * cell);
    for (let side = 3 * cell + 1; side < 3 * cell + 3; side++) {
      const normal = this.volumes.normalOf(side);
      if (norm(normal) > norm(longest)) longest = normal;
    }
    this.centre = this.volumes.centroidOf(cell);
    this.axis = scale(longest, 1 / dot(longest, longest));
  }

  /** The mean of each monomial over a rule's points. */
  means(side: number, rule: Rule, result: Float64Array): void {
    const { values, size } = this;
    for (let term = 0; term < size; term++) result[term] = 0;
    for (const point of rule) {
      this.evaluate(this.volumes.pointOf(side, point));
      for (let term = 0; term < size; term++) result[term] += point.weight * values[term];
    }
  }

  /** The mean of each monomial's gradient, dotted with `direction`. */
  meanSlopes(side: number, rule: Rule, direction: Vector, result: Float64Array): void {
    const { values, slopes, axis, size } = this;
    slopes[0] = axis.x * direction.x + axis.y * direction.y;
    slopes[1] = axis.x * direction.y - axis.y * direction.x;
    result.fill(0);
    for (const point of rule) {
      this.evaluate(this.volumes.pointOf(side, point));
      // The product rule, on the products of `evaluate`.
      for (let degree = 2, term = 2; degree <= this.degree; degree++, term++) {
        for (const end = term + degree; term < end; term++) {
          slopes[term] = slopes[term - degree] * values[0] + values[term - degree] * slopes[0];
        }
        const lower = term - degree - 1;
        slopes[term] = slopes[lower] * values[1] + values[lower] * slopes[1];
      }
      for (let term = 0; term < size; term++) result[term] += point.weight * slopes[term];
    }
  }

  /** s, t; s², st, t²; and so on: each degree is s times the one before, then a power of t. */
  private evaluate({ x, y }: Vector): void {
    const { values, axis, centre } = this;
    values[0] = axis.x * (x - centre.x) + axis.y * (y - centre.y);
    values[1] = axis.x * (y - centre.y) - axis.y * (x - centre.x);
    for (let degree = 2, term = 2; degree <= this.degree; degree++, term++) {
      for (const end = term + degree; term < end; term++) {
        values[term] = values[term - degree] * values[0];
      }
      values[term] = values[term - degree - 1] * values[1];
    }
  }
}
