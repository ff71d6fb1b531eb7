/**
 * A rough inverse of an M-matrix, at a cost in proportion to its size: algebraic multigrid by
 * aggregation, with two Krylov steps on each coarser level, which is known as a K-cycle.
 */
import { ALONE, coarsen } from "./aggregation";
import { KrylovSolver, type Limits, type LinearOperator } from "./krylov";
import type { SparseMatrix } from "./sparse-matrix";

const ON_COARSE_LEVELS: Limits = { tolerance: 0.1, mostIterations: 2, mostDirections: 2 };

export class Multigrid implements LinearOperator {
  private readonly groups: Int32Array;
  private readonly coarseSolver: KrylovSolver | undefined;
  private readonly coarseResidual: Float64Array;
  private readonly correction: Float64Array;

  constructor(private readonly matrix: SparseMatrix) {
    const { groups, matrix: coarse } = coarsen(matrix);
    this.groups = groups;
    this.coarseResidual = new Float64Array(coarse.size);
    this.correction = new Float64Array(coarse.size);
    this.coarseSolver =
      coarse.size > 0
        ? new KrylovSolver(coarse.size, coarse, new Multigrid(coarse), ON_COARSE_LEVELS)
        : undefined;
  }

  /** A Gauss–Seidel sweep forwards, a correction from the coarser level, and a sweep back. */
  apply(rightSide: Float64Array, solution: Float64Array): void {
    const { matrix, groups, coarseResidual, correction } = this;
    const { size, diagonal } = matrix;
    solution.fill(0);
    for (let row = 0; row < size; row++) {
      solution[row] = (rightSide[row] - matrix.rowTimes(row, solution)) / diagonal[row];
    }

    coarseResidual.fill(0);
    for (let row = 0; row < size; row++) {
      if (groups[row] === ALONE) continue;
      coarseResidual[groups[row]] += rightSide[row] - matrix.rowTimes(row, solution);
    }
    this.coarseSolver?.solve(coarseResidual, correction);
    for (let row = 0; row < size; row++) {
      if (groups[row] !== ALONE) solution[row] += correction[groups[row]];
    }

    for (let row = size - 1; row >= 0; row--) {
      solution[row] += (rightSide[row] - matrix.rowTimes(row, solution)) / diagonal[row];
    }
  }
}
