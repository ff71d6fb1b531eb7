import type { OutlinedSurface } from "../../boundary/conform";
import { IntegerList } from "../../triangulation/arrays";
import type { Triangulation } from "../../triangulation/triangulation";
import type { Background } from "../common/background";
import { indexChords, type SegmentIndex } from "../common/segment-index";

/** How much further than it was asked a search looks, so that the next question needs none. */
const SPARE = 3;

/** What the outline's chords hide from a vertex. Only the chords nearby are tested. */
export class Sightlines {
  private readonly mesh: Triangulation;
  private readonly chords: SegmentIndex;
  /** The chords that meet the disc last searched. */
  private near = new IntegerList();
  private x = 0;
  private y = 0;
  private radius = 0;

  constructor(surface: OutlinedSurface, background: Background) {
    this.mesh = surface.mesh;
    this.chords = indexChords(surface, background);
  }

  /** Whether no chord crosses the way between two vertices. */
  sees(a: number, b: number): boolean {
    const near = this.chordsWithin(a, Math.sqrt(this.mesh.squaredDistance(a, b)));
    for (let at = 0; at < near.length; at++) {
      if (this.chords.crosses(near.items[at], a, b)) return false;
    }
    return true;
  }

  /** Whether a vertex is at least this far from every chord. */
  isClear(vertex: number, clearance: number): boolean {
    const near = this.chordsWithin(vertex, clearance);
    for (let at = 0; at < near.length; at++) {
      if (this.chords.distanceTo(near.items[at], vertex) < clearance) return false;
    }
    return true;
  }

  private chordsWithin(vertex: number, reach: number): IntegerList {
    const x = this.mesh.coordinates[2 * vertex];
    const y = this.mesh.coordinates[2 * vertex + 1];
    const needed = Math.sqrt((x - this.x) ** 2 + (y - this.y) ** 2) + reach;
    const isTooWide = this.near.length > 16 && this.radius > 2 * SPARE * reach;
    if (needed < 0.99 * this.radius && !isTooWide) return this.near;
    this.x = x;
    this.y = y;
    this.radius = SPARE * reach;
    return (this.near = this.chords.near(vertex, this.radius));
  }
}
