import { type FieldType, NO_SIZE } from "./field";
import { selectedSites } from "./selection";

export const constant: FieldType = {
  sizeOptions: ["VIn", "VOut"],
  compile(context) {
    const inside = context.number("VIn", NO_SIZE);
    const outside = context.number("VOut", NO_SIZE);
    const isSelected = selectedSites(context);
    return (site) => (isSelected(site) ? inside : outside);
  },
};
