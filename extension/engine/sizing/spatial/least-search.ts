import type { BoxTree } from "./box-tree";

/**
 * Finds the least, over a tree's records, of a distance plus a handicap, without allocating.
 * It starts at the last answer's leaf and climbs, since the mesher stays in one neighbourhood.
 */
export abstract class LeastSearch {
  protected least = Infinity;
  private lastLeaf: number;
  private readonly pending = new Int32Array(64);
  private readonly pendingBounds = new Float64Array(64);

  /** `handicaps` holds the least handicap in each node. */
  constructor(
    protected readonly tree: BoxTree,
    private readonly handicaps: Float64Array,
  ) {
    this.lastLeaf = tree.firstLeaf;
  }

  /** Lowers `least` by the records from `start` to `end`. */
  protected abstract scan(start: number, end: number, x: number, y: number): void;

  /** Gives `ceiling` if nothing is less. */
  protected search(x: number, y: number, ceiling: number): number {
    const { tree, handicaps, pending, pendingBounds, lastLeaf } = this;
    this.least = ceiling;
    this.scan(tree.startOf(lastLeaf), tree.endOf(lastLeaf), x, y);
    for (let ancestor = lastLeaf; ancestor > 1; ancestor >>= 1) {
      pending[0] = ancestor ^ 1;
      pendingBounds[0] = tree.gap(ancestor ^ 1, x, y) + handicaps[ancestor ^ 1];
      for (let top = 0; top >= 0; top--) {
        const before = this.least;
        if (pendingBounds[top] >= before) continue;
        const node = pending[top];
        if (node >= tree.firstLeaf) {
          this.scan(tree.startOf(node), tree.endOf(node), x, y);
          if (this.least < before) this.lastLeaf = node;
          continue;
        }
        const first = tree.gap(2 * node, x, y) + handicaps[2 * node];
        const second = tree.gap(2 * node + 1, x, y) + handicaps[2 * node + 1];
        const isFirstNearer = first < second;
        pending[top] = isFirstNearer ? 2 * node + 1 : 2 * node;
        pendingBounds[top++] = isFirstNearer ? second : first;
        pending[top] = pending[top - 1] ^ 1;
        pendingBounds[top++] = isFirstNearer ? first : second;
      }
    }
    return this.least;
  }
}
