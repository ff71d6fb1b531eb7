/** What both picture formats draw, in pixels from the top left. */
import { measureTriangles } from "../../mesh";
import type { ExportJob } from "../format";
import { boundsOfView, type ExportGroup, nodesAlong, ofDimension } from "../view/view";
import { GROUP_COLOURS, INK, qualityColour } from "./palette";

const LONGEST_SIDE = 1600;
export const MARGIN = 24;

/** The smallest angles, in degrees, at the two ends of the colour scale. */
export const GOOD_ANGLE = 60;
export const POOR_ANGLE = 30;

export const SHADES = Array.from({ length: GOOD_ANGLE - POOR_ANGLE + 1 }, (_, shade) =>
  qualityColour(shade / (GOOD_ANGLE - POOR_ANGLE)),
);

export interface Stroke {
  readonly hex: string;
  readonly width: number;
  /** Lists of nodes. */
  readonly paths: readonly (readonly number[])[];
}

export interface Scene {
  readonly width: number;
  readonly height: number;
  /** x and y of each node in turn. */
  readonly pixels: Float64Array;
  readonly triangles: Uint32Array;
  /** Each triangle's place in SHADES. */
  readonly shades: Uint8Array;
  /** Each is drawn over those before it. */
  readonly strokes: readonly Stroke[];
  readonly key: readonly { group: ExportGroup; colour: (typeof GROUP_COLOURS)[number] }[];
}

export function createScene({ view, mesh }: ExportJob): Scene {
  const { minX, minY, maxX, maxY } = boundsOfView(view);
  const scale = (LONGEST_SIDE - 2 * MARGIN) / Math.max(maxX - minX, maxY - minY);
  const key = ofDimension(view.groups, 1)
    .filter(({ kind }) => kind === "physical")
    .map((group, at) => ({ group, colour: GROUP_COLOURS[at % GROUP_COLOURS.length] }));
  const groupStrokes = key
    .map(({ group, colour }) => ({
      hex: colour.hex,
      width: 3,
      paths: group.blocks.map(nodesAlong),
    }))
    .sort((first, second) => second.paths.length - first.paths.length);
  const angles = measureTriangles(mesh, "smallestAngle");
  return {
    width: Math.round(scale * (maxX - minX)) + 2 * MARGIN,
    height: Math.round(scale * (maxY - minY)) + 2 * MARGIN,
    pixels: view.coordinates.map(
      (value, at) => MARGIN + scale * (at % 2 === 0 ? value - minX : maxY - value),
    ),
    triangles: mesh.triangles,
    shades: new Uint8Array(
      angles.map((angle) => Math.round(GOOD_ANGLE - Math.max(POOR_ANGLE, angle))),
    ),
    strokes: [
      { hex: INK, width: 1.5, paths: ofDimension(view.blocks, 1).map(nodesAlong) },
      ...groupStrokes,
    ],
    key,
  };
}

export const EDGE_OPACITY = 0.7;

/** Edges thin as triangles shrink, so that a fine region shows its colour. */
export function edgeWidth({ pixels, triangles }: Scene, triangle: number): number {
  const a = 2 * triangles[3 * triangle];
  const b = 2 * triangles[3 * triangle + 1];
  const c = 2 * triangles[3 * triangle + 2];
  const doubleArea =
    (pixels[b] - pixels[a]) * (pixels[c + 1] - pixels[a + 1]) -
    (pixels[b + 1] - pixels[a + 1]) * (pixels[c] - pixels[a]);
  return Math.min(1, Math.sqrt(Math.abs(doubleArea)) / 12);
}
