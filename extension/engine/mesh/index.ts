export { checkGrids } from "./algorithms/structured/structured";
export type * from "./mesh";
export * from "./mesher";
export * from "./quality";
