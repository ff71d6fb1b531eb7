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

  constructor(
    private readonly mesh: Triangulation,
    chords: readonly Chord[],
    private readonly minimumAngle: number,
  ) {
    for (const chord of chords) {
      for (const vertex of [chord.from, chord.to]) this.add(vertex, chord);
    }
  }

  add(vertex: number, chord: Chord): void {
    if (!this.chordsAt.get(vertex)?.push(chord)) this.chordsAt.set(vertex, [chord]);
  }

  /** Whether a vertex is a corner at which another chord meets this one sharply. */
  isSharp(vertex: number, chord: Chord): boolean {
    const far = otherEnd(chord, vertex);
    return (this.chordsAt.get(vertex) ?? []).some(
      (other) =>
        other !== chord &&
        centreHeight(this.mesh.coordinates, far, otherEnd(other, vertex), vertex) > SIXTY_DEGREES,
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
        if (this.isHopeless(a, b, corner, first)) return true;
      }
    }
    return false;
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

function otherEnd({ from, to }: Chord, vertex: number): number {
  return vertex === from ? to : from;
}
