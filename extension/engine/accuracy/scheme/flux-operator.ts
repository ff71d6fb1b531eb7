import { triangleOf } from "../../formats/view/sides";
import { resized } from "../../mesh/triangulation/arrays";
import { MatrixBuilder, type SparseMatrix } from "../linear/sparse-matrix";
import type { Fluxes } from "./fluxes";
import { ALONG_SIDE } from "./quadrature";
import { MOST_MEMBERS, Reconstruction, type StudyOrder } from "./reconstruction";
import type { Volumes } from "./volumes";

/** The stencil's size in a regular mesh, and a little room for the larger ones by the boundary. */
const USUAL_MEMBERS: Record<StudyOrder, number> = { 2: 3.5, 4: 19 };
const CELLS_PER_REPORT = 1024;

/**
 * From the cells' means to the net flux out of each cell. It keeps, for each side, the weight of
 * each member of the stencil in that side's share, so no matrix is assembled.
 */
export class FluxOperator {
  /** For each side, the weight of its own cell. */
  private readonly ownWeights: Float64Array;
  /** Where each cell's run of `members` starts. */
  private readonly starts: Uint32Array;
  private members: Int32Array;
  /** Three to a member: one for each side of the cell. */
  private weights: Float64Array;

  constructor(
    private readonly volumes: Volumes,
    private readonly fluxes: Fluxes,
    order: StudyOrder,
    onProgress?: (fraction: number) => void,
  ) {
    const { count } = volumes;
    this.ownWeights = new Float64Array(3 * count);
    this.starts = new Uint32Array(count + 1);
    this.members = new Int32Array(Math.ceil(USUAL_MEMBERS[order] * count));
    this.weights = new Float64Array(3 * this.members.length);

    const reconstruction = new Reconstruction(volumes, order, (side) => fluxes.isOutlet(side));
    const weighShare = this.shareWeigher(reconstruction);
    for (let cell = 0; cell < count; cell++) {
      if (cell % CELLS_PER_REPORT === 0) onProgress?.(cell / count);
      reconstruction.fit(cell);
      this.keepStencil(cell, reconstruction.members);
      for (let side = 3 * cell; side < 3 * cell + 3; side++) weighShare(side);
    }
  }

  /** The part that is linear in the means: the whole, if all boundary data were zero. */
  apply(means: Float64Array, outflows: Float64Array): void {
    const { starts, members, weights, ownWeights } = this;
    outflows.fill(0);
    for (let cell = 0; cell < means.length; cell++) {
      const own = means[cell];
      let first = ownWeights[3 * cell] * own;
      let second = ownWeights[3 * cell + 1] * own;
      let third = ownWeights[3 * cell + 2] * own;
      for (let at = starts[cell]; at < starts[cell + 1]; at++) {
        if (members[at] < 0) continue;
        const mean = means[members[at]];
        first += weights[3 * at] * mean;
        second += weights[3 * at + 1] * mean;
        third += weights[3 * at + 2] * mean;
      }
      outflows[cell] += first + second + third;
      this.receive(3 * cell, first, outflows);
      this.receive(3 * cell + 1, second, outflows);
      this.receive(3 * cell + 2, third, outflows);
    }
  }

  /** Adds the rest, which the boundary data bring. */
  addBoundaryData(outflows: Float64Array): void {
    const { volumes, fluxes, starts, members, weights } = this;
    for (let cell = 0; cell < volumes.count; cell++) {
      for (let at = starts[cell]; at < starts[cell + 1]; at++) {
        if (members[at] >= 0) continue;
        const given = fluxes.given(~members[at]);
        for (let place = 0; place < 3; place++) {
          outflows[cell] += weights[3 * at + place] * given;
          this.receive(3 * cell + place, weights[3 * at + place] * given, outflows);
        }
      }
      for (let side = 3 * cell; side < 3 * cell + 3; side++) {
        if (volumes.isOnBoundary(side)) outflows[cell] -= fluxes.givenShare(side);
      }
    }
  }

  /** The same fluxes with each cell taken as constant: an M-matrix, and so easy to invert roughly. */
  firstOrderMatrix(): SparseMatrix {
    const { volumes, fluxes } = this;
    const matrix = new MatrixBuilder(volumes.count, 3 * volumes.count);
    for (let cell = 0; cell < volumes.count; cell++) {
      for (let side = 3 * cell; side < 3 * cell + 3; side++) {
        const twin = volumes.twins[side];
        matrix.add(cell, fluxes.transfer(side));
        if (!volumes.isOnBoundary(side)) matrix.add(triangleOf(twin), -fluxes.transfer(twin));
      }
      matrix.endRow();
    }
    return matrix.finish();
  }

  /** What leaves through a side enters the cell across it. */
  private receive(side: number, share: number, outflows: Float64Array): void {
    const twin = this.volumes.twins[side];
    if (twin >= 0) outflows[triangleOf(twin)] -= share;
  }

  private keepStencil(cell: number, members: readonly number[]): void {
    const end = (this.starts[cell + 1] = this.starts[cell] + members.length);
    if (end > this.members.length) {
      this.members = resized(this.members, Math.ceil(1.25 * end));
      this.weights = resized(this.weights, 3 * this.members.length);
    }
    this.members.set(members, this.starts[cell]);
  }

  /** Gives a function that works out and keeps the weights for a side of the cell last fitted. */
  private shareWeigher(reconstruction: Reconstruction): (side: number) => void {
    const { basis, members } = reconstruction;
    const [means, slopes] = [new Float64Array(basis.size), new Float64Array(basis.size)];
    const weights = new Float64Array(MOST_MEMBERS);
    return (side) => {
      const [transfer, gradientWeight] = [
        this.fluxes.transfer(side),
        this.fluxes.gradientWeight(side),
      ];
      basis.means(side, ALONG_SIDE, means);
      basis.meanSlopes(side, ALONG_SIDE, this.volumes.normalOf(side), slopes);
      for (let term = 0; term < basis.size; term++) {
        means[term] = transfer * means[term] + gradientWeight * slopes[term];
      }
      this.ownWeights[side] = reconstruction.weigh(transfer, means, weights);
      const first = 3 * this.starts[triangleOf(side)] + (side % 3);
      for (let at = 0; at < members.length; at++) this.weights[first + 3 * at] = weights[at];
    };
  }
}
