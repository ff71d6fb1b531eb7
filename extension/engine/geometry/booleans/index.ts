export * from "./combine";
export * from "./lists";
export * from "./topology";
