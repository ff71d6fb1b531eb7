/** How the page writes numbers. */

export function formatCount(count: number): string {
  return Math.round(count).toLocaleString("en");
}

export function countOf(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function formatAngle(degrees: number): string {
  return `${degrees.toFixed(1)}°`;
}

export function formatFigure(value: number, digits = 3): string {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size !== 0 && (size < 1e-3 || size >= 1e6) ? rounded.toExponential() : String(rounded);
}

/** With just the digits that tell it from a coordinate `resolution` away. */
export function formatCoordinate(value: number, resolution: number): string {
  const lastPlace = Math.floor(Math.log10(resolution));
  if (Math.abs(value) < 10 ** lastPlace / 2) return "0";
  const digits = Math.min(17, Math.max(1, Math.floor(Math.log10(Math.abs(value))) - lastPlace + 1));
  if (Math.abs(value) < 1e-3) return value.toExponential(digits - 1);
  return value.toFixed(Math.min(20, Math.max(0, -lastPlace)));
}

/** The largest of 1, 2 or 5 times a power of ten that is no more than `most`. */
export function roundStep(most: number): number {
  const exponent = Math.floor(Math.log10(most));
  const leading = [5, 2].find((digit) => digit * 10 ** exponent <= most) ?? 1;
  return Number(`${leading}e${exponent}`);
}
