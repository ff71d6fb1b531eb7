import { selectedSites } from "./selection";
import { twoSizeField } from "./two-size";

export const constant = twoSizeField((context, inside, outside) => {
  const isSelected = selectedSites(context);
  return (site) => (isSelected(site) ? inside : outside);
});
