import { type Bounds, diagonalOf } from "../../geometry";
import type { SizeFunction } from "../sizing";
import type { SizedPoint } from "../spatial/envelope";

const FEWEST_CELLS_PER_SIDE = 32;
const MOST_CELLS = 400_000;
/** A cell whose corners' sizes lie within this ratio is taken to hide nothing. */
const EVEN = 1.2;
const FINEST_CELL = 1e-8;

/** Lower left, lower right, upper left and upper right. */
type Cell = readonly SizedPoint[];

/**
 * The places from which a size grows faster than a slope: the finest corner of each steep cell of a
 * quadtree that is refined, down to the size itself, wherever the size varies.
 * `sizeAt` is NaN outside the domain. No cell stays wider than `widestAt` its centre.
 */
export function steepPlaces(
  bounds: Bounds,
  sizeAt: SizeFunction,
  slope: number,
  widestAt: SizeFunction,
): SizedPoint[] {
  const sample = (x: number, y: number): SizedPoint => ({ x, y, size: sizeAt(x, y) });
  const { minX, minY } = bounds;
  const side = Math.max(bounds.maxX - minX, bounds.maxY - minY);
  const finest = FINEST_CELL * diagonalOf(bounds);
  const places = new Set<SizedPoint>();
  const cells: Cell[] = [
    [0, 1, 2, 3].map((at) => sample(minX + (at & 1) * side, minY + (at >> 1) * side)),
  ];
  // Breadth first, so that the limit on cells costs detail evenly.
  for (const cell of cells) {
    const width = cell[1].x - cell[0].x;
    let low: SizedPoint | undefined;
    let most = 0;
    for (const corner of cell) {
      if (corner.size < (low?.size ?? Infinity)) low = corner;
      if (corner.size > most) most = corner.size;
    }
    const least = low?.size ?? Infinity;
    const splits =
      width > side / FEWEST_CELLS_PER_SIDE ||
      (most > EVEN * least && width > least / 2) ||
      width > widestAt(cell[0].x + width / 2, cell[0].y + width / 2);
    if (splits && width > finest && cells.length < MOST_CELLS) cells.push(...quarter(cell, sample));
    else if (low && most - least > slope * width) places.add(low);
  }
  return [...places];
}

function quarter([a, b, c, d]: Cell, sample: (x: number, y: number) => SizedPoint): Cell[] {
  const x = (a.x + d.x) / 2;
  const y = (a.y + d.y) / 2;
  const centre = sample(x, y);
  const [south, north, west, east] = [
    sample(x, a.y),
    sample(x, d.y),
    sample(a.x, y),
    sample(d.x, y),
  ];
  return [
    [a, south, west, centre],
    [south, b, centre, east],
    [west, centre, c, north],
    [centre, east, north, d],
  ];
}
