/** What the triangles can be coloured by, and on which scale. */
import { measureTriangles, type Mesh, type TriangleMeasure } from "../extension/engine";

/**
 * From good to poor: part of viridis (van der Walt and Smith, CC0). Its lightness rises steadily,
 * so it reads without colour vision, and the poor triangles are the ones that shine.
 */
export const COLOUR_STOPS = [
  "#365c8d",
  "#2b748e",
  "#228b8d",
  "#1fa287",
  "#3cbb75",
  "#74d055",
  "#b9de28",
  "#fde725",
];

export interface Scale {
  readonly label: string;
  readonly unit: string;
  /** The values at the two ends. They are fixed, so that colours compare between meshes. */
  readonly good: number;
  readonly poor: number;
}

export const SCALES = {
  smallestAngle: { label: "Smallest angle", unit: "°", good: 60, poor: 30 },
  largestAngle: { label: "Largest angle", unit: "°", good: 60, poor: 120 },
  shapeQuality: { label: "Shape quality", unit: "", good: 1, poor: 0.55 },
  radiusRatio: { label: "Radius ratio", unit: "", good: 1, poor: 0.7 },
  skewness: { label: "Skewness", unit: "", good: 0, poor: 0.6 },
} satisfies Partial<Record<TriangleMeasure, Scale>>;

export type Measure = keyof typeof SCALES;

export function isMeasure(name: string | undefined): name is Measure {
  return name !== undefined && Object.hasOwn(SCALES, name);
}

export interface Colouring {
  readonly scale: Scale;
  /** Each triangle's place on the scale, from 0 (good) to 1 (poor or worse). */
  readonly shades: Float32Array;
}

export function colourBy(mesh: Mesh, measure: Measure): Colouring {
  const scale = SCALES[measure];
  const shades = measureTriangles(mesh, measure).map((value) =>
    Math.min(1, Math.max(0, (value - scale.good) / (scale.poor - scale.good))),
  );
  return { scale, shades };
}
