import type { Chord } from "../../boundary/outline";
import { centreHeight, sideAt } from "../../triangulation/bisector";
import type { Triangulation } from "../../triangulation/triangulation";

/** The height of a circumcentre over the edge opposite an angle of 60 degrees. */
const SIXTY_DEGREES = 0.5 / Math.sqrt(3);
/** How deep into a corner, as a share of its chords, refinement tries to reach the bound. */
const DEPTH = 1 / 16;

/**
 * Where two chords meet at less than 60 degrees, splitting one can encroach on the other without
 * end. So they are split on shells about the corner (Ruppert, 1995), and a thin triangle across the
 * corner is left alone (after Miller, Pav and Walkington, 2003).
 */
export class SharpCorners {
  /** The outline's chords that each vertex on the boundary belongs to. */
  private readonly chordsAt = new Map<number, Chord[]>();
  /** The vertex next to each end of a chord that has been split. */
  private readonly afterStart = new Map<Chord, number>();
  private readonly beforeEnd = new Map<Chord, number>();

  constructor(
    private readonly mesh: Triangulation,
    chords: readonly Chord[],
    private readonly minimumAngle: number,
  ) {
    for (const chord of chords) {
      for (const vertex of [chord.from, chord.to]) this.add(vertex, chord);
    }
  }

  /** Notes a vertex that has been put on a chord's curve, between `from` and `to`. */
  split(chord: Chord, from: number, vertex: number, to: number): void {
    this.add(vertex, chord);
    if (from === chord.from) this.afterStart.set(chord, vertex);
    if (to === chord.to) this.beforeEnd.set(chord, vertex);
  }

  /** Whether a vertex is a corner at which another chord meets this one sharply. */
  isSharp(vertex: number, chord: Chord): boolean {
    return (this.chordsAt.get(vertex) ?? []).some(
      (other) => other !== chord && this.meetSharply(chord, other, vertex),
    );
  }

  /** Whether a thin triangle with this shortest edge owes its shape to a sharp corner. */
  excuses(a: number, b: number): boolean {
    if (this.mesh.pinned[a] === 0 || this.mesh.pinned[b] === 0) return false;
    for (const first of this.chordsAt.get(a) ?? []) {
      for (const second of this.chordsAt.get(b) ?? []) {
        const corner = [first.from, first.to].find(
          (end) => end === second.from || end === second.to,
        );
        if (first === second || corner === undefined || corner === a || corner === b) continue;
        if (this.meetSharply(first, second, corner) && this.isHopeless(a, b, corner, first))
          return true;
      }
    }
    return false;
  }

  private add(vertex: number, chord: Chord): void {
    if (!this.chordsAt.get(vertex)?.push(chord)) this.chordsAt.set(vertex, [chord]);
  }

  /** Judged by their segments as they are now, since splitting rounds the bend of a smooth curve. */
  private meetSharply(first: Chord, second: Chord, corner: number): boolean {
    const nextOn = (chord: Chord): number =>
      corner === chord.from
        ? (this.afterStart.get(chord) ?? chord.to)
        : (this.beforeEnd.get(chord) ?? chord.from);
    return (
      centreHeight(this.mesh.coordinates, nextOn(first), nextOn(second), corner) > SIXTY_DEGREES
    );
  }

  private isHopeless(a: number, b: number, corner: number, { from, to }: Chord): boolean {
    const { mesh } = this;
    const height = centreHeight(mesh.coordinates, a, b, corner);
    if (height <= SIXTY_DEGREES) return false;
    return (
      0.5 / sideAt(height) < Math.sin((this.minimumAngle * Math.PI) / 180) ||
      mesh.squaredDistance(a, corner) < DEPTH * DEPTH * mesh.squaredDistance(from, to)
    );
  }
}
