import { Box } from "../store/box";
import type { StoredPoint } from "../store/store";
import { inner, type Position } from "../store/transform";

/** Points are filed by their distance along this direction, which no lattice lines up with. */
const SKEW: Position = { x: 0.4142135624, y: 0.3183098862, z: 0.2674765514 };
/** Slabs are this many tolerances thick at first, so that the model can grow before a refiling. */
const HEADROOM = 8;

/** Finds coincident points while points come, go and move. An entry may be out of date. */
export class PointIndex {
  private readonly box = new Box();
  private readonly slabs = new Map<number, StoredPoint[]>();
  private tolerance = 0;
  private thickness = 0;

  /**
   * Sets the tolerance to a share of the size of all that has been seen. True if that emptied the
   * index, so that every point must be added again.
   */
  resize(changed: readonly Position[], share: number): boolean {
    this.tolerance = Math.max(0, share) * (this.box.include(changed).diagonal || 1);
    if (this.tolerance < this.thickness) return false;
    this.thickness = HEADROOM * this.tolerance || 1e-100;
    this.slabs.clear();
    return true;
  }

  add(point: StoredPoint): void {
    const slab = this.slabOf(point);
    const points = this.slabs.get(slab);
    if (!points) this.slabs.set(slab, [point]);
    else if (!points.includes(point)) points.push(point);
  }

  candidates(position: Position): StoredPoint[] {
    const slab = this.slabOf(position);
    return [slab - 1, slab, slab + 1].flatMap((near) => this.slabs.get(near) ?? []);
  }

  coincide(a: Position, b: Position): boolean {
    return (
      Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y), Math.abs(a.z - b.z)) <= this.tolerance
    );
  }

  private slabOf(position: Position): number {
    return Math.floor(inner(position, SKEW) / this.thickness);
  }
}
