export { checkSizes } from "./check-sizes";
export { createSizing } from "./create-sizing";
export { divideCurve } from "./divide-curve";
export * from "./sizing";
