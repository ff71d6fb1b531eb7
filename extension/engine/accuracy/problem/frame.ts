import { curveBounds, unionOfBounds, type Vector } from "../../geometry";
import { boundaryCurves, type Model, savedSurfaces } from "../../model";

/**
 * The coordinates that a problem is solved in: from the lower left corner of the domain's bounding
 * box, in units of its shorter side. Errors then do not depend on where a model lies or on its units.
 */
export interface StudyFrame {
  readonly origin: Vector;
  readonly unit: number;
  /** The sides of the box, in that unit. */
  readonly width: number;
  readonly height: number;
}

/** From the true curves, so that every mesh of a model solves the same problem. */
export function frameOf(model: Model): StudyFrame {
  const curves = savedSurfaces(model).flatMap(boundaryCurves);
  const { minX, minY, maxX, maxY } = unionOfBounds(curves.map(({ shape }) => curveBounds(shape)));
  const unit = Math.min(maxX - minX, maxY - minY);
  return {
    origin: { x: minX, y: minY },
    unit,
    width: (maxX - minX) / unit,
    height: (maxY - minY) / unit,
  };
}

/** A place in the frame as a message gives it: in the model's coordinates. */
export function describePlace({ origin, unit }: StudyFrame, x: number, y: number): string {
  const shown = (start: number, along: number): number => {
    const digits = 4 + Math.max(0, Math.ceil(Math.log10(Math.abs(start) / unit)));
    return Number((start + unit * along).toPrecision(Math.min(digits, 17)));
  };
  return `(${shown(origin.x, x)}, ${shown(origin.y, y)})`;
}
