import type { Vector } from "../../extension/engine";
import type { Figure } from "../scene/figure";
import { stationOn, type Station } from "./clip";
import { Occupancy } from "./occupancy";
import type { Pen } from "./pen";

const SPACING_PIXELS = 14;
/** Corners, as pixels ahead of the arrow's middle and to its side. */
const ARROWHEAD = [
  [6, 0],
  [-5, 4.5],
  [-2.5, 0],
  [-5, -4.5],
];

/** The way that each loop runs. Two loops that share a curve put their arrows at different places. */
export function paintArrows(pen: Pen, figure: Figure): void {
  const room = new Occupancy(pen.camera);
  const arrows: Vector[][] = [];
  for (const { tag, reversed } of figure.drawing.loops.flatMap(({ curves }) => curves)) {
    for (const curve of figure.curvesTagged([tag])) {
      if (pen.extentOf(curve) < SPACING_PIXELS) continue;
      const station = stationOn(pen.trace(curve.path), reversed ? 0.75 : 0.25);
      if (station && room.claim(station, SPACING_PIXELS, SPACING_PIXELS)) {
        arrows.push(arrowAt(station, reversed ? -1 : 1));
      }
    }
  }
  pen.polygons(arrows, pen.theme.foreground);
}

function arrowAt({ x, y, heading }: Station, sense: number): Vector[] {
  return ARROWHEAD.map(([ahead, aside]) => ({
    x: x + sense * ahead * heading.x - aside * heading.y,
    y: y + sense * ahead * heading.y + aside * heading.x,
  }));
}
