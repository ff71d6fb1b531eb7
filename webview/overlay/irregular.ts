import type { Vector } from "../../extension/engine";
import type { Figure } from "../scene/figure";
import { Occupancy } from "./occupancy";
import type { Pen } from "./pen";

const SPACING_PIXELS = 5;

/** Inner nodes with fewer than six edges as pale dots, and with more as red squares. */
export function paintIrregularNodes(pen: Pen, { mesh, irregular }: Figure): void {
  if (!mesh || !irregular) return;
  const room = new Occupancy(pen.camera);
  const [fewer, more]: Vector[][] = [[], []];
  irregular.nodes.forEach((node, at) => {
    const place = { x: mesh.coordinates[2 * node], y: mesh.coordinates[2 * node + 1] };
    const pixel = pen.camera.toPixel(place);
    if (!room.claim(pixel, SPACING_PIXELS, SPACING_PIXELS)) return;
    (irregular.degrees[at] < 6 ? fewer : more).push(pixel);
  });
  pen.dots(fewer, 2.6, "#ffffff", pen.theme.edge);
  pen.polygons(more.map(squareAt), "#ff4d5e");
}

function squareAt({ x, y }: Vector): Vector[] {
  return [
    { x: x - 2.5, y: y - 2.5 },
    { x: x + 2.5, y: y - 2.5 },
    { x: x + 2.5, y: y + 2.5 },
    { x: x - 2.5, y: y + 2.5 },
  ];
}
