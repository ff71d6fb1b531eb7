import FlatQueue from "flatqueue";
import type { Bounds, Region } from "../../geometry";
import type { SizeFunction } from "../sizing";

interface Cell {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** Its area over the square of the size at its centre. */
  readonly weight: number;
}

/**
 * The integral of one over the size squared, from about `budget` samples, over the part of a
 * region that lies in a window.
 *
 * Half of them lie on a grid. The rest split whichever cell weighs most, so that a sample that
 * happens on a very fine spot does not speak for a large cell. A spot between samples is missed.
 */
export function integrateDensity(
  region: Region,
  area: number,
  window: Bounds,
  sizeAt: SizeFunction,
  budget: number,
): number {
  const cells = new FlatQueue<Cell>();
  let spent = 0;

  function split(cell: Omit<Cell, "weight">, parts: number): void {
    const width = cell.width / parts;
    const height = cell.height / parts;
    for (let part = 0; part < parts * parts; part++, spent++) {
      const x = cell.x + (part % parts) * width;
      const y = cell.y + Math.floor(part / parts) * height;
      const centre = { x: x + width / 2, y: y + height / 2 };
      if (!region.contains(centre)) continue;
      const weight = (width * height) / sizeAt(centre.x, centre.y) ** 2;
      cells.push({ x, y, width, height, weight }, -weight);
    }
  }

  const minX = Math.max(window.minX, region.bounds.minX);
  const minY = Math.max(window.minY, region.bounds.minY);
  const maxX = Math.min(window.maxX, region.bounds.maxX);
  const maxY = Math.min(window.maxY, region.bounds.maxY);
  if (!(minX < maxX && minY < maxY)) return 0;
  split(
    { x: minX, y: minY, width: maxX - minX, height: maxY - minY },
    Math.ceil(Math.sqrt(budget / 2)),
  );
  for (let heaviest; spent < budget && (heaviest = cells.pop());) split(heaviest, 2);

  let integral = 0;
  let covered = 0;
  for (let cell; (cell = cells.pop());) {
    integral += cell.weight;
    covered += cell.width * cell.height;
  }
  // Cells overhang a thin surface.
  return covered > area ? (integral * area) / covered : integral;
}
