import { toleranceFor } from "./bounds";
import { BoxIndex, unionOfBounds } from "./box-index";
import { type Contact, contactsBetween, plainJoint } from "./contacts";
import type { Curve, Vector } from "./curve";
import { ContactRun, type Meeting } from "./meeting";
import { type Piece, piecesOf } from "./piece";

export type { IntersectionKind } from "./meeting";

export interface Intersection extends Meeting {
  /** Positions in the list of curves: `first <= second`, equal where a curve meets itself. */
  readonly first: number;
  readonly second: number;
}

interface Encounter {
  /** The position of the piece that was met, and of its curve. */
  readonly piece: number;
  readonly other: number;
  readonly contact: Contact;
}

interface OpenRun {
  /** The last piece that it reached. */
  piece: number;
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
  const open = new OpenRuns();
  for (let position = 0; position < pieces.length; position++) {
    const first = owners[position];
    for (const encounter of search.encountersAfter(position)) {
      if (open.extend(encounter)) continue;
      const { other, contact } = encounter;
      open.add(
        encounter,
        new ContactRun(curves[first], curves[other], first === other, search.tolerance, contact),
      );
    }
    const onward = owners[position + 1] === first ? pieces[position].end : undefined;
    for (const { other, run } of open.closeAllBut(onward)) {
      const meeting = run.finish();
      if (!meeting) continue;
      const { kind, point, onFirst, onSecond } = meeting;
      yield { kind, point, first, second: other, onFirst, onSecond };
    }
  }
}

/** The runs that later contacts may yet extend. One long piece can have thousands. */
class OpenRuns {
  private runs: OpenRun[] = [];
  private readonly byPiece = new Map<number, OpenRun>();

  add({ piece, other }: Encounter, run: ContactRun): void {
    const known = { piece, other, run };
    this.runs.push(known);
    this.byPiece.set(piece, known);
  }

  /** A run can only go on along the piece it has reached, or step to a neighbour of that piece. */
  extend({ piece, other, contact }: Encounter): boolean {
    const { byPiece, runs } = this;
    if (runs.length === 0) return false;
    const candidates = new Set([
      byPiece.get(piece),
      byPiece.get(piece - 1),
      byPiece.get(piece + 1),
      runs.at(-1),
    ]);
    for (const known of candidates) {
      if (known?.other !== other || !known.run.extend(contact)) continue;
      known.piece = piece;
      byPiece.set(piece, known);
      return true;
    }
    return false;
  }

  /** Removes and returns the runs that stop short of the point at which the curve goes on. */
  closeAllBut(onward: Vector | undefined): OpenRun[] {
    const all = this.runs;
    if (all.length === 0) return all;
    this.runs = onward ? all.filter(({ run }) => run.reaches(onward)) : [];
    this.byPiece.clear();
    if (this.runs.length === 0) return all;
    const kept = new Set(this.runs);
    for (const known of kept) this.byPiece.set(known.piece, known);
    return all.filter((known) => !kept.has(known));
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
        encounters.push({ piece: later, other, contact });
      }
    }
    if (encounters.length < 2) return encounters;
    return encounters.sort((a, b) => a.contact.first - b.contact.first || a.piece - b.piece);
  }
}
