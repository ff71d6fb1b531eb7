/**
 * From good to poor: part of viridis (van der Walt and Smith, CC0). Its lightness rises steadily,
 * so it reads without colour vision, and the poor triangles are the ones that shine.
 */
export const QUALITY_COLOURS = [
  "#365c8d",
  "#2b748e",
  "#228b8d",
  "#1fa287",
  "#3cbb75",
  "#74d055",
  "#b9de28",
  "#fde725",
];

/** For named boundaries, which must stand out from the colours above. */
export const GROUP_COLOURS = [
  { name: "red", hex: "#e6194b" },
  { name: "cyan", hex: "#42d4f4" },
  { name: "magenta", hex: "#f032e6" },
  { name: "purple", hex: "#911eb4" },
  { name: "orange", hex: "#f58231" },
  { name: "brown", hex: "#9a6324" },
  { name: "pink", hex: "#ffa3c0" },
  { name: "grey", hex: "#a0a0a0" },
];

export const INK = "#0d1b2a";

/** Red, green and blue, each from 0 to 255. */
export type Colour = readonly number[];

export function colourOf(hex: string): Colour {
  return [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
}

/** The colour at a place from 0 to 1 along the quality colours. */
export function qualityColour(place: number): Colour {
  const position = place * (QUALITY_COLOURS.length - 1);
  const stop = Math.min(Math.floor(position), QUALITY_COLOURS.length - 2);
  const [low, high] = QUALITY_COLOURS.slice(stop, stop + 2).map(colourOf);
  return low.map((value, at) => Math.round(value + (position - stop) * (high[at] - value)));
}
