/** OpenCASCADE lists the holes of a face along a Z-order curve through the middles of their boxes. */
import type { Bounds } from "../bounds";
import { unionOfBounds } from "../box-index";

const CELLS = 1024;
/** In cells: far more than rounding, and far less than a cell. */
const NUDGE = 1e-4;

export interface HoleOrder<Hole> {
  readonly holes: Hole[];
  /** False if rounding might have given another order. */
  readonly firm: boolean;
}

/** A clockwise face is seen from behind, with x running to the left. */
export function orderHoles<Hole extends Bounds>(
  holes: readonly Hole[],
  clockwise: boolean,
): HoleOrder<Hole> {
  const all = unionOfBounds(holes);
  const sorted = (nudgeX: number, nudgeY: number): Hole[] => {
    const keyed = holes.map((hole) => {
      const x = ((hole.minX + hole.maxX) / 2 - all.minX) / (all.maxX - all.minX);
      const y = ((hole.minY + hole.maxY) / 2 - all.minY) / (all.maxY - all.minY);
      const column = Math.floor(CELLS * (clockwise ? 1 - x : x) + nudgeX);
      return { hole, key: interleave(column, Math.floor(CELLS * y + nudgeY)) };
    });
    return keyed.sort((first, second) => first.key - second.key).map(({ hole }) => hole);
  };
  const likeliest = sorted(NUDGE, NUDGE);
  const others = [sorted(-NUDGE, NUDGE), sorted(NUDGE, -NUDGE), sorted(-NUDGE, -NUDGE)];
  const firm = others.every((other) => other.every((hole, index) => hole === likeliest[index]));
  return { holes: likeliest, firm };
}

function interleave(column: number, row: number): number {
  let key = 0;
  for (let bit = 1; bit < CELLS; bit *= 2) key += bit * ((column & bit) + 2 * (row & bit));
  return key;
}
