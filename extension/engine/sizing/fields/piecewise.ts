import { asFunction, derive, type Field, type FieldType, NO_SIZE } from "./field";
import { formulaField } from "./formula";
import { selectedSites } from "./selection";

const LISTS = ["PointsList", "CurvesList", "SurfacesList"];

/** Kucwaj 1996, section 7: one case of a density, on some entities and under a condition. */
export const piecewise: FieldType = {
  sizeOptions: ["F"],
  passesInputs: true,
  compile(context) {
    const formula = formulaField(context, "F");
    const condition: Field = context.has("Condition")
      ? formulaField(context, "Condition")
      : () => 1;
    const otherwise: Field = context.has("Otherwise") ? context.input("Otherwise") : () => NO_SIZE;
    const isSelected = LISTS.some((list) => context.has(list))
      ? selectedSites(context)
      : () => true;
    const chosen = derive([condition, formula, otherwise], (inputs) => {
      if (typeof inputs[0] === "number") return inputs[inputs[0] === 0 ? 2 : 1];
      const [holds, whenTrue, whenFalse] = inputs.map(asFunction);
      return (x, y) => (holds(x, y) === 0 ? whenFalse(x, y) : whenTrue(x, y));
    });
    return (site) => (isSelected(site) ? chosen(site) : otherwise(site));
  },
};
