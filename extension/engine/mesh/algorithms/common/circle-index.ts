import type { Bounds } from "../../../geometry";
import { IntegerList, resized } from "../../triangulation/arrays";
import { NONE } from "../../triangulation/topology";

const LEAF_CAPACITY = 10;
const DEEPEST = 48;
const ROOT = 1;
/** The `largest` radius of a cell that holds nothing. */
const EMPTY = -1;

/**
 * A changing set of numbered circles; a point is one of radius 0. It is a region quadtree on their
 * centres in which each cell knows its largest radius. A search so visits just the cells that meet
 * the cone over its place in (x, y, radius) space, as in Mavriplis's figure 11.
 */
export class CircleIndex {
  /** What the last search found. */
  readonly found = new IntegerList();
  /** x, y and radius of each circle in turn. */
  private circles = new Float64Array(3 * 16);
  private nextInLeaf = new Int32Array(16);
  /** 0 for a circle that is not in the set. */
  private leafOf = new Int32Array(16);

  /** The middle's x and y, the half width and the largest radius of each cell in turn. */
  private cells = new Float64Array(4 * 16);
  /** The first of four children (0 in a leaf), the parent, the first circle and the circles' count. */
  private links = new Int32Array(4 * 16);
  private cellCount = ROOT;
  private readonly smallestHalf: number;
  /** Cells to visit, each with how far it lies from the place along x and along y. */
  private readonly pending = new Float64Array(3 * 4 * (DEEPEST + 2));

  /** Cells on the edge reach outwards without end, so centres may lie beyond the bounds. */
  constructor({ minX, minY, maxX, maxY }: Bounds) {
    const half = Math.max(maxX - minX, maxY - minY) / 2;
    this.smallestHalf = half / 2 ** DEEPEST;
    this.addCell((minX + maxX) / 2, (minY + maxY) / 2, half, 0);
  }

  /** Adds a circle, or moves it. */
  set(circle: number, x: number, y: number, radius: number): void {
    if (circle >= this.leafOf.length) {
      this.circles = resized(this.circles, 6 * circle);
      this.nextInLeaf = resized(this.nextInLeaf, 2 * circle);
      this.leafOf = resized(this.leafOf, 2 * circle);
    }
    this.delete(circle);
    this.circles[3 * circle] = x;
    this.circles[3 * circle + 1] = y;
    this.circles[3 * circle + 2] = radius;
    const leaf = this.sink(circle, ROOT);
    if (this.links[4 * leaf + 3] > LEAF_CAPACITY && this.cells[4 * leaf + 2] > this.smallestHalf) {
      this.divide(leaf);
    }
  }

  delete(circle: number): void {
    const { circles, links, nextInLeaf } = this;
    const leaf = circle < this.leafOf.length ? this.leafOf[circle] : 0;
    if (leaf === 0) return;
    this.leafOf[circle] = 0;
    links[4 * leaf + 3]--;
    if (links[4 * leaf + 2] === circle) links[4 * leaf + 2] = nextInLeaf[circle];
    let largest = EMPTY;
    for (let other = links[4 * leaf + 2]; other !== NONE; other = nextInLeaf[other]) {
      if (nextInLeaf[other] === circle) nextInLeaf[other] = nextInLeaf[circle];
      largest = Math.max(largest, circles[3 * other + 2]);
    }
    const { cells } = this;
    for (let cell = leaf; cell !== 0 && cells[4 * cell + 3] !== largest;) {
      cells[4 * cell + 3] = largest;
      cell = links[4 * cell + 1];
      const at = 4 * links[4 * cell];
      largest = Math.max(cells[at + 3], cells[at + 7], cells[at + 11], cells[at + 15]);
    }
  }

  /** Finds the circles that come within `reach` of a place. */
  search(x: number, y: number, reach: number): IntegerList {
    const { cells, links, pending, found } = this;
    found.clear();
    pending[0] = ROOT;
    pending[1] = pending[2] = 0;
    for (let top = 3; top > 0;) {
      top -= 3;
      const cell = pending[top] | 0;
      const children = links[4 * cell];
      if (children === 0) {
        this.searchLeaf(cell, x, y, reach);
        continue;
      }
      const gapX = pending[top + 1];
      const gapY = pending[top + 2];
      const dx = x - cells[4 * cell];
      const dy = y - cells[4 * cell + 1];
      const home = (dx < 0 ? 0 : 1) | (dy < 0 ? 0 : 2);
      for (let across = 0; across < 4; across++) {
        const child = children + (home ^ across);
        const largest = cells[4 * child + 3];
        if (largest === EMPTY) continue;
        const alongX = across & 1 ? dx : gapX;
        const alongY = across & 2 ? dy : gapY;
        if (alongX * alongX + alongY * alongY > (largest + reach) * (largest + reach)) continue;
        pending[top++] = child;
        pending[top++] = alongX;
        pending[top++] = alongY;
      }
    }
    return found;
  }

  private searchLeaf(leaf: number, x: number, y: number, reach: number): void {
    const { circles, nextInLeaf } = this;
    for (let circle = this.links[4 * leaf + 2]; circle !== NONE; circle = nextInLeaf[circle]) {
      const dx = circles[3 * circle] - x;
      const dy = circles[3 * circle + 1] - y;
      const limit = circles[3 * circle + 2] + reach;
      if (dx * dx + dy * dy <= limit * limit) this.found.push(circle);
    }
  }

  /** Puts a circle in its leaf under a cell, and returns the leaf. */
  private sink(circle: number, from: number): number {
    const { cells, circles, links } = this;
    const x = circles[3 * circle];
    const y = circles[3 * circle + 1];
    const radius = circles[3 * circle + 2];
    let cell = from;
    for (;;) {
      if (radius > cells[4 * cell + 3]) cells[4 * cell + 3] = radius;
      if (links[4 * cell] === 0) break;
      cell = links[4 * cell] + (x < cells[4 * cell] ? 0 : 1) + (y < cells[4 * cell + 1] ? 0 : 2);
    }
    this.nextInLeaf[circle] = links[4 * cell + 2];
    this.leafOf[circle] = cell;
    links[4 * cell + 2] = circle;
    links[4 * cell + 3]++;
    return cell;
  }

  private divide(leaf: number): void {
    const half = this.cells[4 * leaf + 2] / 2;
    this.links[4 * leaf] = this.cellCount;
    for (let child = 0; child < 4; child++) {
      const x = this.cells[4 * leaf] + (child & 1 ? half : -half);
      const y = this.cells[4 * leaf + 1] + (child & 2 ? half : -half);
      this.addCell(x, y, half, leaf);
    }
    for (let circle = this.links[4 * leaf + 2]; circle !== NONE;) {
      const following = this.nextInLeaf[circle];
      this.sink(circle, leaf);
      circle = following;
    }
  }

  private addCell(x: number, y: number, half: number, parent: number): void {
    const at = 4 * this.cellCount++;
    if (at === this.cells.length) {
      this.cells = resized(this.cells, 2 * at);
      this.links = resized(this.links, 2 * at);
    }
    this.cells[at] = x;
    this.cells[at + 1] = y;
    this.cells[at + 2] = half;
    this.cells[at + 3] = EMPTY;
    this.links[at + 1] = parent;
    this.links[at + 2] = NONE;
  }
}
