/** Makes a smaller matrix of an M-matrix, by merging unknowns that are strongly coupled. */
import { MatrixBuilder, type SparseMatrix } from "./sparse-matrix";

/** The group of an unknown that is coupled to no other, and so needs no coarser level. */
export const ALONE = -1;

export interface Coarsening {
  /** For each unknown, its number in `matrix`. */
  readonly groups: Int32Array;
  readonly matrix: SparseMatrix;
}

/** Pairs of pairs: at most a quarter of the unknowns are left. */
export function coarsen(fine: SparseMatrix): Coarsening {
  const once = pairUp(fine);
  const { groups, matrix } = pairUp(once.matrix);
  return { groups: once.groups.map((pair) => (pair === ALONE ? ALONE : groups[pair])), matrix };
}

/** A free neighbour is taken unless another is coupled this many times as strongly. */
const STRONGER = 4;

/** Each unknown pairs with its strongest free neighbour, or else joins its strongest one's group. */
function pairUp(fine: SparseMatrix): Coarsening {
  const { size, starts, columns, values } = fine;
  const groups = new Int32Array(size).fill(ALONE);
  let count = 0;
  for (let row = 0; row < size; row++) {
    if (groups[row] !== ALONE) continue;
    let partner = ALONE;
    let strongest = 0;
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      const strength = -values[at] * (groups[columns[at]] === ALONE ? STRONGER : 1);
      if (strength <= strongest) continue;
      strongest = strength;
      partner = columns[at];
    }
    if (partner === ALONE) continue;
    if (groups[partner] === ALONE) groups[partner] = count++;
    groups[row] = groups[partner];
  }
  return { groups, matrix: sumByGroup(fine, groups, count) };
}

function sumByGroup(fine: SparseMatrix, groups: Int32Array, count: number): SparseMatrix {
  // Each group heads a linked list of its rows.
  const first = new Int32Array(count).fill(-1);
  const next = new Int32Array(fine.size);
  groups.forEach((group, row) => {
    if (group === ALONE) return;
    next[row] = first[group];
    first[group] = row;
  });

  const { diagonal, starts, columns, values } = fine;
  const coarse = new MatrixBuilder(count, values.length);
  for (let group = 0; group < count; group++) {
    for (let row = first[group]; row >= 0; row = next[row]) {
      coarse.add(group, diagonal[row]);
      for (let at = starts[row]; at < starts[row + 1]; at++) {
        if (groups[columns[at]] !== ALONE) coarse.add(groups[columns[at]], values[at]);
      }
    }
    coarse.endRow();
  }
  return coarse.finish();
}
