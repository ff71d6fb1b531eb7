/**
 * The order in which the front moves, which decides how regular the mesh is.
 *
 * An edge waits longer the further the triangle behind it is from equilateral, and the further its
 * length is from the local size. So a perfect lattice spreads as far as it can, round holes and
 * along walls, while a patch with a defect stands still and is overgrown. Finer edges also go
 * before much coarser ones, which would otherwise step over them. Equals go in the order they came.
 */
import { IntegerList } from "../../triangulation/arrays";
import type { Triangulation } from "../../triangulation/triangulation";

/** Levels of delay for each unit by which a ratio of squared lengths exceeds 1. */
const SHAPE_DELAY = 4.5;
const SIZE_DELAY = 1.5;
const LONGEST_DELAY = 8;

/** Holds each front edge as the twin behind it: `~wall`, or a half-edge of an accepted triangle. */
export class FrontQueue {
  private readonly levels: IntegerList[] = [];
  private readonly heads: number[] = [];
  /** No level below this one holds anything. */
  private lowest = 0;
  private readonly smallestSize: number;

  constructor(private readonly mesh: Triangulation) {
    this.smallestSize = mesh.sizes
      .subarray(0, mesh.vertexCount)
      .reduce((least, size) => Math.min(least, size));
  }

  push(behind: number): void {
    const level = this.levelOf(behind);
    while (this.levels.length <= level) {
      this.levels.push(new IntegerList());
      this.heads.push(0);
    }
    this.levels[level].push(behind);
    if (level < this.lowest) this.lowest = level;
  }

  /** Finds the next edge, if any is left. Call before each `take`. */
  hasMore(): boolean {
    for (; this.lowest < this.levels.length; this.lowest++) {
      const list = this.levels[this.lowest];
      const head = this.heads[this.lowest];
      if (2 * head >= list.length && head > 0) {
        list.items.copyWithin(0, head, list.length);
        list.length -= head;
        this.heads[this.lowest] = 0;
      }
      if (list.length > 0) return true;
    }
    return false;
  }

  take(): number {
    return this.levels[this.lowest].items[this.heads[this.lowest]++];
  }

  private levelOf(behind: number): number {
    const { mesh } = this;
    const edge = behind < 0 ? mesh.facing(behind) : behind;
    const a = mesh.origins[edge];
    const b = mesh.destination(edge);
    const base = mesh.squaredDistance(a, b);
    const size = (mesh.sizes[a] + mesh.sizes[b]) / 2;
    const misfit = base / (size * size);
    let delay = SIZE_DELAY * ((misfit > 1 ? misfit : 1 / misfit) - 1);
    if (behind >= 0) {
      const left = mesh.squaredDistance(a, mesh.apex(edge));
      const right = mesh.squaredDistance(b, mesh.apex(edge));
      delay += SHAPE_DELAY * (Math.max(base, left, right) / Math.min(base, left, right) - 1);
    }
    // One more level each time the size grows fourfold.
    const coarseness = (31 - Math.clz32(Math.min(1 + size / this.smallestSize, 2 ** 30))) >> 1;
    return coarseness + (Math.min(delay, LONGEST_DELAY) | 0);
  }
}
