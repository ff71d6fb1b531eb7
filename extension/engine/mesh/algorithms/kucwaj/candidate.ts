/** Where a segment of the front puts its point (Kucwaj, equations 4.3 to 4.20). */

/** A place in lengths of the segment: from its start towards its end, and to its left. */
export class Candidate {
  along = 0;
  height = 0;

  /** Moves to these distances from the start and the end, or as near as a triangle allows. */
  aim(fromStart: number, fromEnd: number): void {
    if (fromStart + fromEnd <= 1) {
      this.along = fromStart / (fromStart + fromEnd);
      this.height = 0;
    } else if (Math.abs(fromStart - fromEnd) >= 1) {
      this.along = fromStart < fromEnd ? 0 : 1;
      this.height = overFinerEnd(Math.min(fromStart, fromEnd), Math.max(fromStart, fromEnd));
    } else {
      this.along = (1 + (fromStart - fromEnd) * (fromStart + fromEnd)) / 2;
      this.height = Math.sqrt(Math.max(0, fromStart * fromStart - this.along * this.along));
    }
  }
}

/** Equation 4.18: between where the two circles cut the perpendicular, in the ratio of their radii. */
function overFinerEnd(smaller: number, larger: number): number {
  const farther = Math.sqrt(larger * larger - 1);
  return farther - (farther - smaller) / (1 + larger / smaller);
}
