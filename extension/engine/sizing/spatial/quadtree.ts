import type { Bounds } from "../../geometry";

/** Corners lie on a lattice of this many steps a side, which keeps their keys exact. */
const STEPS = 2 ** 25;

export interface Leaf {
  readonly width: number;
  /** Lower left, lower right, upper left and upper right. */
  readonly corners: readonly number[];
}

/** A node in the middle of a larger leaf's side, which takes the mean of that side's ends. */
export interface HangingNode {
  readonly node: number;
  readonly ends: readonly [number, number];
}

/** A square, quartered where it is asked to be, whose leaves share their corner nodes. */
export class Quadtree {
  /** x and y of each node in turn. */
  readonly coordinates: number[] = [];
  readonly leaves: Leaf[] = [];
  /** Each comes after any that it depends on. */
  readonly hanging: HangingNode[] = [];
  /** For each cell, its first child or else the complement of its leaf's index. */
  private readonly links = [0];
  private readonly nodeByKey = new Map<number, number>();
  private readonly width: number;
  private readonly lattice: number[] = [];

  /** `splits` is given a cell's centre and width. */
  constructor(
    private readonly bounds: Bounds,
    splits: (x: number, y: number, width: number) => boolean,
  ) {
    this.width = Math.max(bounds.maxX - bounds.minX, bounds.maxY - bounds.minY) || 1;
    const step = this.width / STEPS;
    const cells = [[0, 0, STEPS]];
    // Breadth first, so that larger leaves come first.
    for (let cell = 0; cell < cells.length; cell++) {
      const [column, row, span] = cells[cell];
      const half = span / 2;
      const x = bounds.minX + (column + half) * step;
      const y = bounds.minY + (row + half) * step;
      if (span > 1 && splits(x, y, span * step)) {
        this.links[cell] = cells.length;
        for (const [i, j] of quarters(column, row, half)) cells.push([i, j, half]);
      } else {
        this.links[cell] = ~this.leaves.length;
        const corners = quarters(column, row, span).map(([i, j]) => this.nodeAt(i, j));
        this.leaves.push({ width: span * step, corners });
      }
    }
    this.findHangingNodes();
  }

  get nodeCount(): number {
    return this.coordinates.length / 2;
  }

  /** The leaf that holds a place, or the nearest one. */
  leafAt(x: number, y: number): Leaf {
    const { links } = this;
    const column = this.latticeStep(x - this.bounds.minX);
    const row = this.latticeStep(y - this.bounds.minY);
    let link = links[0];
    for (let bit = STEPS / 2; link >= 0; bit >>= 1)
      link = links[link + (column & bit ? 1 : 0) + (row & bit ? 2 : 0)];
    return this.leaves[~link];
  }

  /** The bilinear blend of the nodes' values. */
  interpolate(values: Float64Array, x: number, y: number): number {
    const { width, corners } = this.leafAt(x, y);
    const u = Math.min(Math.max((x - this.coordinates[2 * corners[0]]) / width, 0), 1);
    const v = Math.min(Math.max((y - this.coordinates[2 * corners[0] + 1]) / width, 0), 1);
    const lower = (1 - u) * values[corners[0]] + u * values[corners[1]];
    const upper = (1 - u) * values[corners[2]] + u * values[corners[3]];
    return (1 - v) * lower + v * upper;
  }

  private latticeStep(offset: number): number {
    return Math.min(Math.max(Math.floor((offset / this.width) * STEPS), 0), STEPS - 1);
  }

  private nodeAt(column: number, row: number): number {
    let node = this.nodeByKey.get(keyOf(column, row));
    if (node === undefined) {
      this.nodeByKey.set(keyOf(column, row), (node = this.nodeCount));
      const step = this.width / STEPS;
      this.coordinates.push(this.bounds.minX + column * step, this.bounds.minY + row * step);
      this.lattice.push(column, row);
    }
    return node;
  }

  private findHangingNodes(): void {
    const { lattice } = this;
    const visit = (first: number, second: number): void => {
      const column = (lattice[2 * first] + lattice[2 * second]) / 2;
      const row = (lattice[2 * first + 1] + lattice[2 * second + 1]) / 2;
      const node = Number.isInteger(column + row)
        ? this.nodeByKey.get(keyOf(column, row))
        : undefined;
      if (node === undefined) return;
      this.hanging.push({ node, ends: [first, second] });
      visit(first, node);
      visit(node, second);
    };
    for (const { corners } of this.leaves) {
      for (const [first, second] of SIDES) visit(corners[first], corners[second]);
    }
  }
}

const SIDES = [
  [0, 1],
  [2, 3],
  [0, 2],
  [1, 3],
];

function keyOf(column: number, row: number): number {
  return column * (STEPS + 1) + row;
}

function quarters(column: number, row: number, span: number): number[][] {
  return [0, 1, 2, 3].map((at) => [column + (at & 1) * span, row + (at >> 1) * span]);
}
