import { NO_INNER_BREAKS } from "./breaks";
import type { Curve, Vector } from "./curve";

class Arc implements Curve {
  readonly breaks = NO_INNER_BREAKS;

  constructor(
    readonly kind: "circle" | "ellipse",
    private readonly centre: Vector,
    private readonly majorAxis: Vector,
    private readonly minorAxis: Vector,
    private readonly startAngle: number,
    private readonly sweep: number,
  ) {}

  pointAt(parameter: number): Vector {
    const angle = this.startAngle + parameter * this.sweep;
    const { x, y } = this.combineAxes(Math.cos(angle), Math.sin(angle));
    return { x: this.centre.x + x, y: this.centre.y + y };
  }

  derivativeAt(parameter: number): Vector {
    const angle = this.startAngle + parameter * this.sweep;
    return this.combineAxes(-this.sweep * Math.sin(angle), this.sweep * Math.cos(angle));
  }

  secondDerivativeAt(parameter: number): Vector {
    const angle = this.startAngle + parameter * this.sweep;
    const factor = -this.sweep * this.sweep;
    return this.combineAxes(factor * Math.cos(angle), factor * Math.sin(angle));
  }

  private combineAxes(major: number, minor: number): Vector {
    return {
      x: major * this.majorAxis.x + minor * this.minorAxis.x,
      y: major * this.majorAxis.y + minor * this.minorAxis.y,
    };
  }
}

/** Angles are in radians; a positive sweep runs counter-clockwise. */
export function circularArc(
  { x, y }: Vector,
  radius: number,
  startAngle: number,
  sweep: number,
): Curve {
  return new Arc("circle", { x, y }, { x: radius, y: 0 }, { x: 0, y: radius }, startAngle, sweep);
}

/** The points `centre + majorAxis cos(angle) + minorAxis sin(angle)`. */
export function ellipticArc(
  { x, y }: Vector,
  majorAxis: Vector,
  minorAxis: Vector,
  startAngle: number,
  sweep: number,
): Curve {
  return new Arc("ellipse", { x, y }, majorAxis, minorAxis, startAngle, sweep);
}
