import type { DrawnSource } from "../drawing";
import { formatFigure } from "../numbers";
import type { Figure } from "../scene/figure";
import { stationOn } from "./clip";
import { Occupancy } from "./occupancy";
import type { Pen } from "./pen";

const RADIUS_PIXELS = 6;

export function paintSources(pen: Pen, figure: Figure): void {
  drawSources(pen, figure.drawing.sources, pen.theme.source);
}

/** Where sizes are set: a diamond at a point, and dashes along a curve or round a region. */
export function drawSources(pen: Pen, sources: readonly DrawnSource[], colour: string): void {
  const room = new Occupancy(pen.camera);
  const outlines = sources.filter(({ path }) => path.length > 2);
  pen.strokePaths(outlines, { colour: pen.theme.background, width: 3.5, opacity: 0.6 });
  pen.strokePaths(outlines, { colour, width: 1.6, dashes: [5, 5] });
  for (const { field, size, path } of sources) {
    const isPoint = path.length === 2;
    const anchor = isPoint
      ? pen.camera.toPixel({ x: path[0], y: path[1] })
      : stationOn(pen.trace(path), 0.4);
    if (!anchor || !room.claim(anchor, 4 * RADIUS_PIXELS, 4 * RADIUS_PIXELS)) continue;
    const { x, y } = anchor;
    const diamond = [
      { x: x - RADIUS_PIXELS, y },
      { x, y: y - RADIUS_PIXELS },
      { x: x + RADIUS_PIXELS, y },
      { x, y: y + RADIUS_PIXELS },
    ];
    if (isPoint) pen.polygons([diamond], colour);
    const text = `${field === undefined ? "h" : `Field ${field}:`} ${formatFigure(size)}`;
    const centres = [18, -18].map((below) => ({ x, y: y + below }));
    pen.label(text, centres, { border: colour });
  }
}
