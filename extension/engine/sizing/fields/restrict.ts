import { type FieldType, NO_SIZE } from "./field";
import { selectedSites } from "./selection";

export const restrict: FieldType = {
  sizeOptions: [],
  passesInputs: true,
  compile(context) {
    const input = context.input("InField", context.number("InField", 1));
    const isSelected = selectedSites(context);
    return (site) => (isSelected(site) ? input(site) : NO_SIZE);
  },
};
