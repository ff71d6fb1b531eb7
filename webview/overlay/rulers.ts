/** What tells where the view is and how large. */
import { formatCoordinate, formatFigure, roundStep } from "../numbers";
import type { Figure } from "../scene/figure";
import type { Pen } from "./pen";

const LONGEST_BAR_PIXELS = 110;
const DIGIT_PIXELS = 7;
const WIDEST_GRID_PIXELS = 170;

export function paintScaleBar(pen: Pen): void {
  const { height, state } = pen.camera;
  const length = roundStep(LONGEST_BAR_PIXELS / state.pixelsPerUnit);
  const [left, y] = [12.5, height - 10.5];
  const right = left + Math.round(length * state.pixelsPerUnit);
  const bar = [
    { x: left, y: y - 4 },
    { x: left, y },
    { x: right, y },
    { x: right, y: y - 4 },
  ];
  pen.stroke([bar], { colour: pen.theme.background, width: 4 });
  pen.stroke([bar], { colour: pen.theme.foreground, width: 1 });
  const text = formatFigure(length);
  pen.label(text, [{ x: right + 9 + (DIGIT_PIXELS * text.length) / 2, y: y - 3 }]);
}

/** A faint grid, with coordinates along the top and the left, and the axes drawn stronger. */
export function paintAxes(pen: Pen, { drawing }: Figure): void {
  const { camera } = pen;
  const { minX, minY, maxX, maxY } = camera.visibleBounds;
  const step = roundStep(WIDEST_GRID_PIXELS / camera.state.pixelsPerUnit);
  const rule = (value: number, ends: number[], name: string): void => {
    const path = Float64Array.from(ends);
    const opacity = value === 0 ? 0.7 : 0.2;
    pen.strokePaths([{ path }], { colour: pen.theme.foreground, width: 1, opacity });
    const start = camera.toPixel({ x: ends[0], y: ends[1] });
    pen.label(`${name} ${formatCoordinate(value, step)}`, [start]);
  };
  for (const x of multiples(step, minX, maxX)) rule(x, [x, maxY, x, minY], drawing.axes[0]);
  for (const y of multiples(step, minY, maxY)) rule(y, [minX, y, maxX, y], drawing.axes[1]);
}

function multiples(step: number, from: number, to: number): number[] {
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, at) => (first + at) * step);
}
