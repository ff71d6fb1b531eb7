import { TRIANGLE_LIMIT } from "./sizing";

/** A number as short as a message needs it. */
export function brief(value: number): string {
  return String(Number(value.toPrecision(8)));
}

/** A count to two figures, such as `35 million` or `2.3e12`. */
export function roughCount(count: number): string {
  if (!Number.isFinite(count)) return "infinitely many";
  const rounded = Number(count.toPrecision(2));
  if (rounded >= 1e9) return rounded.toExponential(1).replace("+", "");
  return rounded >= 1e6 ? `${rounded / 1e6} million` : String(rounded);
}

export const LIMIT_ADVICE = `the limit is ${roughCount(TRIANGLE_LIMIT)} triangles. Ask for larger elements.`;
