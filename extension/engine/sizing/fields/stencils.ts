/** Fields that read another at other places. That one is taken not to vary across the plane. */
import { diagnostic } from "../../diagnostic";
import type { FieldContext } from "./context";
import { asFunction, derive, type Field, type FieldType } from "./field";
import { formulaField } from "./formula";
import { alongPlaneAxes } from "./space";

const DEFAULT_STEP = 1e-4;

function inputOf(context: FieldContext, fallback: number): Field {
  return context.input("InField", context.number("InField", fallback));
}

function stepOf(context: FieldContext): number {
  return context.number("Delta", 0) || DEFAULT_STEP * context.diagonal;
}

/** Of seven places, three of which are the place itself and the two off the plane. */
export const mean: FieldType = {
  sizeOptions: [],
  passesInputs: true,
  readsPerQuery: 5,
  compile(context) {
    const step = stepOf(context);
    return derive([inputOf(context, 0)], ([input]) => {
      const at = asFunction(input);
      return (x, y) =>
        (3 * at(x, y) + at(x - step, y) + at(x + step, y) + at(x, y - step) + at(x, y + step)) / 7;
    });
  },
};

export const gradient: FieldType = {
  sizeOptions: [],
  readsPerQuery: 4,
  compile(context) {
    const step = stepOf(context);
    const kind = context.number("Kind", 0);
    if (![0, 1, 2, 3].includes(kind)) throw context.badValue("Kind", "0, 1, 2 or 3");
    const axis = alongPlaneAxes(context.model.plane, [0, 1, 2]).indexOf(kind);
    return derive([inputOf(context, 1)], ([input]) => {
      const at = asFunction(input);
      const byX = (x: number, y: number): number =>
        (at(x + step / 2, y) - at(x - step / 2, y)) / step;
      const byY = (x: number, y: number): number =>
        (at(x, y + step / 2) - at(x, y - step / 2)) / step;
      return [byX, byY, 0][axis] ?? ((x, y) => Math.hypot(byX(x, y), byY(x, y)));
    });
  },
};

export const parametric: FieldType = {
  sizeOptions: [],
  compile(context) {
    const { plane } = context.model;
    const [first, second, normal] = alongPlaneAxes(plane, ["FX", "FY", "FZ"]);
    if (
      context.has(normal) &&
      !new RegExp(`^(${normal[1]}|${plane.offset})$`, "i").test(context.text(normal).trim())
    ) {
      const message = `${context.name(normal)} is not supported: the input is read in the model's own plane.`;
      context.warn(diagnostic("unsupported", context.rangeOf(normal), message));
    }
    const inputs = [
      inputOf(context, 1),
      formulaField(context, first),
      formulaField(context, second),
    ];
    return derive(inputs, (values) => {
      const [at, toX, toY] = values.map(asFunction);
      return (x, y) => at(toX(x, y), toY(x, y));
    });
  },
};

/** Gmsh tabulates the input to save time; reading it directly is what that approximates. */
export const octree: FieldType = {
  sizeOptions: [],
  passesInputs: true,
  compile: (context) => inputOf(context, 0),
};
