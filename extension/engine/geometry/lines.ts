import { NO_INNER_BREAKS, spanAt, uniformBreaks } from "./breaks";
import type { Curve, Vector } from "./curve";
import { interpolate, scale, subtract } from "./vector";

const ZERO: Vector = { x: 0, y: 0 };

class Segment implements Curve {
  readonly kind = "line";
  readonly breaks = NO_INNER_BREAKS;

  constructor(
    private readonly start: Vector,
    private readonly end: Vector,
  ) {}

  pointAt(parameter: number): Vector {
    if (parameter === 0) return this.start;
    return parameter === 1 ? this.end : interpolate(this.start, this.end, parameter);
  }

  derivativeAt(): Vector {
    return subtract(this.end, this.start);
  }

  secondDerivativeAt(): Vector {
    return ZERO;
  }
}

class Polyline implements Curve {
  readonly kind = "polyline";
  readonly breaks: readonly number[];

  constructor(private readonly points: readonly Vector[]) {
    this.breaks = uniformBreaks(points.length - 1);
  }

  pointAt(parameter: number): Vector {
    const { breaks, points } = this;
    const span = spanAt(breaks, parameter);
    const fraction = (parameter - breaks[span]) / (breaks[span + 1] - breaks[span]);
    return interpolate(points[span], points[span + 1], fraction);
  }

  derivativeAt(parameter: number): Vector {
    const span = spanAt(this.breaks, parameter);
    return scale(subtract(this.points[span + 1], this.points[span]), this.points.length - 1);
  }

  secondDerivativeAt(): Vector {
    return ZERO;
  }
}

export function segment(start: Vector, end: Vector): Curve {
  return new Segment(plain(start), plain(end));
}

/** As in Gmsh, each leg takes an equal share of the parameter, whatever its length. */
export function polyline(points: readonly Vector[]): Curve {
  return points.length === 2 ? segment(points[0], points[1]) : new Polyline(points.map(plain));
}

export function isStraightBetweenBreaks({ kind }: Curve): boolean {
  return kind === "line" || kind === "polyline";
}

/** A copy, so that a curve does not follow a point that its caller moves later. */
function plain({ x, y }: Vector): Vector {
  return { x, y };
}
