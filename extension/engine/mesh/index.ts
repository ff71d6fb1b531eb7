export type * from "./mesh";
export * from "./mesher";
export * from "./quality";
