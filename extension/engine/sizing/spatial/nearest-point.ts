import { BoxTree } from "./box-tree";
import { LeastSearch } from "./least-search";

/** The nearest of a fixed set of points. */
export class NearestPoint extends LeastSearch {
  /** Where in the records the point that was last found starts. */
  nearest = 0;

  /** Takes over and reorders one or more records, which start with x and y. */
  constructor(records: Float64Array, stride = 2) {
    const tree = new BoxTree(records, stride);
    super(tree, new Float64Array(2 * tree.firstLeaf));
  }

  /** Gives `ceiling` if no point is nearer than that. */
  distanceFrom(x: number, y: number, ceiling = Infinity): number {
    return this.search(x, y, ceiling);
  }

  protected scan(start: number, end: number, x: number, y: number): void {
    const { records, stride } = this.tree;
    let leastSquared = Infinity;
    let nearest = start;
    for (let at = start; at < end; at += stride) {
      const dx = records[at] - x;
      const dy = records[at + 1] - y;
      const squared = dx * dx + dy * dy;
      if (squared < leastSquared) {
        leastSquared = squared;
        nearest = at;
      }
    }
    const distance = Math.sqrt(leastSquared);
    if (distance >= this.least) return;
    this.least = distance;
    this.nearest = nearest;
  }
}
