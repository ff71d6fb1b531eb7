/** The model's points and curves, and their tags. */
import { add, type Vector } from "../../extension/engine";
import type { Figure, FigureCurve, FigurePoint } from "../scene/figure";
import { stationOn } from "./clip";
import { Occupancy } from "./occupancy";
import type { LabelStyle, Pen } from "./pen";

const POINT_SPACING_PIXELS = 8;
const SHORTEST_TAGGED_PIXELS = 36;
/** How far along a curve its tag may go, by preference. */
const TAG_SHARES = [0.5, 0.62, 0.38];
/** Close by for choice, and then far enough to clear the mark of a fault. */
const BESIDE_A_POINT = [13, 25].flatMap((above) => [
  { x: 16, y: -above },
  { x: -16, y: -above },
  { x: 16, y: above },
  { x: -16, y: above },
]);

export function paintCurves(pen: Pen, figure: Figure): void {
  const curves = figure.curves.near(pen.camera.visibleBounds);
  pen.strokePaths(curves, { colour: pen.theme.foreground, width: figure.mesh ? 1.2 : 1.5 });
}

export function paintPoints(pen: Pen, figure: Figure): void {
  const { foreground, background, muted } = pen.theme;
  const points = spacedPoints(pen, figure.points.near(pen.camera.visibleBounds));
  const pixelsOf = (isAuxiliary: boolean): Vector[] =>
    points
      .filter((each) => each.isAuxiliary === isAuxiliary)
      .map((each) => pen.camera.toPixel(each));
  pen.dots(pixelsOf(true), 1.2, background, muted);
  pen.dots(pixelsOf(false), 2.2, foreground);
}

export function paintTags(pen: Pen, figure: Figure): void {
  const { visibleBounds } = pen.camera;
  tagPoints(pen, figure.points.near(visibleBounds));
  tagCurves(pen, figure.curves.near(visibleBounds), { border: pen.theme.muted });
}

export function tagPoints(pen: Pen, points: readonly FigurePoint[], style?: LabelStyle): void {
  for (const point of spacedPoints(pen, points, 3 * POINT_SPACING_PIXELS)) {
    const pixel = pen.camera.toPixel(point);
    const centres = BESIDE_A_POINT.map((offset) => add(pixel, offset));
    pen.label(`P${point.tag}`, centres, { ...style, isUnique: true });
  }
}

export function tagCurves(pen: Pen, curves: readonly FigureCurve[], style: LabelStyle): void {
  const large = curves.filter((curve) => pen.extentOf(curve) >= SHORTEST_TAGGED_PIXELS / 2);
  for (const { tag, path } of large) {
    const stations = TAG_SHARES.flatMap((share) => stationOn(pen.trace(path), share) ?? []).filter(
      ({ length }) => length >= SHORTEST_TAGGED_PIXELS,
    );
    pen.label(`C${tag}`, stations, { ...style, isUnique: true });
  }
}

/** As many of the points as are in view and clear of each other, the ends of curves first. */
export function spacedPoints(
  pen: Pen,
  points: readonly FigurePoint[],
  spacing = POINT_SPACING_PIXELS,
): FigurePoint[] {
  const room = new Occupancy(pen.camera);
  return points
    .toSorted((first, second) => Number(first.isAuxiliary) - Number(second.isAuxiliary))
    .filter((point) => room.claim(pen.camera.toPixel(point), spacing, spacing));
}
