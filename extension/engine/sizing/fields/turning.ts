import { curvatureAt, curveLength, isStraightBetweenBreaks } from "../../geometry";
import { turningOf } from "../division/turning";
import { traceSizes } from "../sources/trace";
import type { FieldType } from "./field";
import { gradedFrom } from "./graded";

const DEFAULT_DEGREES = 10;
/** As a share of the curve's length, so that a cusp does not ask for a size of nothing. */
const SMALLEST_RADIUS = 1e-6;

/** Asks for segments that each turn by `Angle` at most, and has them cut at equal turning. */
export const tangentTurning: FieldType = {
  sizeOptions: [],
  compile(context) {
    const { model, diagonal } = context;
    const angle = (context.positive("Angle", DEFAULT_DEGREES) * Math.PI) / 180;
    const curves = context.has("CurvesList")
      ? context.listed("CurvesList", "Curve", model.curves)
      : [...model.curves.values()];
    const curved = curves.filter(({ shape }) => !isStraightBetweenBreaks(shape));
    const segments = curved.flatMap((curve) => {
      const { shape } = curve;
      context.addSource({ kind: "curve", curve });
      context.divideByTurning(curve);
      const smallest = SMALLEST_RADIUS * curveLength(shape);
      const sizeAt = (parameter: number): number =>
        Math.min(diagonal, angle * Math.max(smallest, 1 / curvatureAt(shape, parameter)));
      return traceSizes(shape, sizeAt, { breaks: turningOf(shape).parameters });
    });
    return gradedFrom(context, segments);
  },
};
