/**
 * k-exact reconstruction (Fan 2017, section 2.3): in each cell, the polynomial that has the cell's
 * own mean, and best predicts the means of its neighbours, weighted by inverse distance.
 *
 * A boundary side counts as one more neighbour, whose mean value is given, or at an outlet its mean
 * slope. That settles the polynomial even where the mesh is only a cell or two across.
 */
import { triangleOf } from "../../formats/view/sides";
import { distance } from "../../geometry";
import { StudyFailure } from "../failure";
import { LeastSquares } from "../linear/least-squares";
import { describePlace } from "../problem/frame";
import { Basis } from "./basis";
import { ALONG_SIDE, CENTROID, OVER_TRIANGLE } from "./quadrature";
import type { Volumes } from "./volumes";

export const STUDY_ORDERS = [2, 4] as const;
export type StudyOrder = (typeof STUDY_ORDERS)[number];

/** Stencils grow by whole layers, which in a regular mesh bring them to 3, 9 and 18 cells. */
export const FEWEST_NEIGHBOURS: Record<StudyOrder, number> = { 2: 3, 4: 16 };
export const MOST_MEMBERS = 96;

/** A stencil grows while its monomials are this close to dependent, as the sine of an angle. */
const POOR_FIT = 1e-2;
const NO_FIT = 1e-8;

export class Reconstruction {
  readonly basis: Basis;
  /** The stencil of the cell last fitted: cells, and the complement (~) of each boundary side. */
  readonly members: number[] = [];
  private readonly system: LeastSquares;
  private readonly nearness = new Float64Array(MOST_MEMBERS);
  private readonly ownMeans: Float64Array;
  private readonly terms: Float64Array;
  /** For each cell, the last cell whose stencil took it in. */
  private readonly takenBy: Int32Array;

  constructor(
    private readonly volumes: Volumes,
    private readonly order: StudyOrder,
    private readonly isOutlet: (side: number) => boolean,
  ) {
    this.basis = new Basis(volumes, order - 1);
    this.system = new LeastSquares(MOST_MEMBERS, this.basis.size);
    this.ownMeans = new Float64Array(this.basis.size);
    this.terms = new Float64Array(this.basis.size);
    this.takenBy = new Int32Array(volumes.count).fill(-1);
  }

  /** Each cell may be fitted once. Throws a StudyFailure if too few cells are within reach. */
  fit(cell: number): void {
    const { members, basis } = this;
    basis.centreOn(cell);
    basis.means(3 * cell, OVER_TRIANGLE, this.ownMeans);
    members.length = 0;
    this.takenBy[cell] = cell;
    let neighbours = this.takeAround(cell, cell);
    let firmness = 0;
    for (let layerStart = 0; layerStart < members.length;) {
      if (neighbours >= FEWEST_NEIGHBOURS[this.order]) firmness = this.factor();
      if (firmness > POOR_FIT) return;
      for (const layerEnd = members.length; layerStart < layerEnd; layerStart++) {
        if (members[layerStart] >= 0) neighbours += this.takeAround(members[layerStart], cell);
      }
    }
    if (firmness < NO_FIT) throw this.tooCoarse(neighbours);
  }

  /**
   * Takes a linear measure of polynomials, by what it gives for 1 and for each monomial, and finds
   * the weights with which the members' data make up its value for the reconstruction. Returns the
   * weight of the cell's own mean.
   */
  weigh(ofOne: number, ofMonomials: Float64Array, weights: Float64Array): number {
    const { terms, ownMeans, nearness, members } = this;
    for (let term = 0; term < terms.length; term++) {
      terms[term] = ofMonomials[term] - ofOne * ownMeans[term];
    }
    this.system.weigh(terms, weights);
    let ownWeight = ofOne;
    for (let row = 0; row < members.length; row++) {
      weights[row] *= nearness[row];
      if (!this.isSlope(members[row])) ownWeight -= weights[row];
    }
    return ownWeight;
  }

  private isSlope(member: number): boolean {
    return member < 0 && this.isOutlet(~member);
  }

  /** Adds what lies across a cell's sides to the stencil of `owner`. Gives the number of cells. */
  private takeAround(cell: number, owner: number): number {
    const { volumes, members, takenBy } = this;
    let taken = 0;
    for (let side = 3 * cell; side < 3 * cell + 3 && members.length < MOST_MEMBERS; side++) {
      if (volumes.isOnBoundary(side)) {
        members.push(~side);
        continue;
      }
      const across = triangleOf(volumes.twins[side]);
      if (takenBy[across] === owner) continue;
      takenBy[across] = owner;
      members.push(across);
      taken++;
    }
    return taken;
  }

  private factor(): number {
    const { volumes, basis, members, terms, system } = this;
    for (let row = 0; row < members.length; row++) {
      const member = members[row];
      const centre =
        member < 0 ? volumes.pointOf(~member, ALONG_SIDE[1]) : volumes.centroidOf(member);
      const nearness = (this.nearness[row] = 1 / distance(centre, basis.centre));
      this.predict(member);
      for (let term = 0; term < terms.length; term++) system.set(row, term, nearness * terms[term]);
    }
    return system.factor(members.length);
  }

  /** What each monomial, less its mean over the cell, gives for a member. So the mean is kept. */
  private predict(member: number): void {
    const { volumes, basis, terms, ownMeans } = this;
    if (this.isSlope(member)) {
      return basis.meanSlopes(~member, ALONG_SIDE, volumes.normalOf(~member), terms);
    }
    if (member < 0) basis.means(~member, ALONG_SIDE, terms);
    else basis.means(3 * member, this.order === 2 ? CENTROID : OVER_TRIANGLE, terms);
    for (let term = 0; term < terms.length; term++) terms[term] -= ownMeans[term];
  }

  private tooCoarse(neighbours: number): StudyFailure {
    const { order, volumes, basis } = this;
    const place = describePlace(volumes.frame, basis.centre.x, basis.centre.y);
    const fewest = FEWEST_NEIGHBOURS[order];
    const cause =
      neighbours < fewest
        ? `the triangle at ${place} can reach ${neighbours} of the ${fewest} others that its stencil needs`
        : `the triangles around ${place} do not settle a polynomial of degree ${order - 1}`;
    const advice = order === 4 ? "Use a smaller size, or order 2." : "Use a smaller size.";
    return new StudyFailure(
      "mesh-too-coarse",
      `The mesh is too coarse for order ${order}: ${cause}. ${advice}`,
    );
  }
}
