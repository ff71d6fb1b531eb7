import { toleranceFor } from "./bounds";
import { BoxIndex, unionOfBounds } from "./box-index";
import { type Contact, contactsBetween, plainJoint } from "./contacts";
import type { Curve } from "./curve";
import { ContactRun, type Meeting } from "./meeting";
import { type Piece, piecesOf } from "./piece";

export type { IntersectionKind } from "./meeting";

export interface Intersection extends Meeting {
  /** Positions in the list of curves: `first <= second`, equal where a curve meets itself. */
  readonly first: number;
  readonly second: number;
}

interface Encounter {
  readonly other: number;
  readonly contact: Contact;
}

interface OpenRun {
  readonly other: number;
  readonly run: ContactRun;
}

/**
 * Every place where the true curves come within the tolerance of each other or of themselves, in
 * order along each curve in turn. Shared ends are included, with parameters of exactly 0 or 1. The
 * seam of a closed curve is not, but whatever meets that seam is listed for each of its two ends.
 *
 * The search is lazy, so that a caller can stop early in a hopeless tangle.
 */
export function* intersections(
  curves: readonly Curve[],
  tolerance?: number,
): Generator<Intersection, void> {
  const search = new PieceSearch(curves, tolerance);
  const { owners, pieces } = search;
  let open: OpenRun[] = [];
  for (let position = 0; position < pieces.length; position++) {
    const first = owners[position];
    for (const { other, contact } of search.encountersAfter(position)) {
      if (open.some((known) => known.other === other && known.run.extend(contact))) continue;
      const run = new ContactRun(
        curves[first],
        curves[other],
        first === other,
        search.tolerance,
        contact,
      );
      open.push({ other, run });
    }
    if (open.length === 0) continue;
    const continuing: OpenRun[] = [];
    for (const known of open) {
      if (owners[position + 1] === first && known.run.reaches(pieces[position].end)) {
        continuing.push(known);
        continue;
      }
      const meeting = known.run.finish();
      if (!meeting) continue;
      const { kind, point, onFirst, onSecond } = meeting;
      yield { kind, point, first, second: known.other, onFirst, onSecond };
    }
    open = continuing;
  }
}

class PieceSearch {
  readonly pieces: Piece[] = [];
  /** For each piece, the position of its curve. */
  readonly owners: number[] = [];
  readonly tolerance: number;
  private readonly index: BoxIndex<Piece>;

  constructor(curves: readonly Curve[], tolerance: number | undefined) {
    curves.forEach((curve, owner) => {
      for (const piece of piecesOf(curve)) {
        if (!(piece.chordLength > 0)) continue;
        this.pieces.push(piece);
        this.owners.push(owner);
      }
    });
    this.tolerance = tolerance ?? toleranceFor(unionOfBounds(this.pieces));
    this.index = new BoxIndex(this.pieces);
  }

  /** The contacts of one piece with all later ones, in order along it. */
  encountersAfter(position: number): Encounter[] {
    const { owners, pieces, tolerance } = this;
    const piece = pieces[position];
    const encounters: Encounter[] = [];
    for (const later of this.index.search(piece, tolerance)) {
      if (later <= position) continue;
      const other = owners[later];
      const joint = plainJoint(piece, pieces[later], tolerance);
      if (joint && other === owners[position] && joint.first === joint.second) continue;
      for (const contact of joint ? [joint] : contactsBetween(piece, pieces[later], tolerance)) {
        encounters.push({ other, contact });
      }
    }
    if (encounters.length < 2) return encounters;
    return encounters.sort((a, b) => a.contact.first - b.contact.first || a.other - b.other);
  }
}
