export { checkSizes, estimateTriangleCount } from "./check-sizes";
export { createSizing } from "./create-sizing";
export { divideCurve } from "./divide-curve";
export { type SizingSource, sizingSources } from "./list-sources";
export * from "./sizing";
