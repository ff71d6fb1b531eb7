import { BoxTree } from "./box-tree";
import type { SizedPoint } from "./envelope";

/** A node counts as one source from this many times its radius away. */
const FAR = 4;

export interface WeightedPoint extends SizedPoint {
  readonly weight: number;
}

/**
 * The mean of some points' sizes, each weighted by an inverse power of its distance. As in Barnes
 * and Hut's method, a far cluster acts from its centroid, so that a query takes logarithmic time.
 */
export class WeightedMean {
  /** The sum of the weights at the place that was last asked for. */
  totalWeight = 0;
  private readonly tree: BoxTree;
  /** For each node: the weight and its centroid, the same for weight times size, and FAR radii². */
  private readonly clusters: Float64Array;
  private readonly pending = new Int32Array(64);

  /** There must be a point, and the sizes and weights must be positive. */
  constructor(
    points: readonly WeightedPoint[],
    private readonly power: 1 | 2,
  ) {
    const records = Float64Array.from(points.flatMap((p) => [p.x, p.y, p.weight, p.size]));
    const tree = (this.tree = new BoxTree(records, 4));
    const moments = (massAt: (at: number) => number): Float64Array[] =>
      [massAt, ...[0, 1].map((axis) => (at: number) => massAt(at) * records[at + axis])].map(
        (term) => tree.fold(term, (first, second) => first + second),
      );
    const kinds = [
      moments((at) => records[at + 2]),
      moments((at) => records[at + 2] * records[at + 3]),
    ];
    this.clusters = new Float64Array(14 * tree.firstLeaf);
    for (let node = 1; node < 2 * tree.firstLeaf; node++) {
      const centred = kinds.flatMap(([mass, x, y]) => [
        mass[node],
        x[node] / mass[node],
        y[node] / mass[node],
      ]);
      this.clusters.set([...centred, (FAR * tree.radiusOf(node)) ** 2], 7 * node);
    }
  }

  meanAt(x: number, y: number): number {
    const { tree, clusters, pending } = this;
    const { records } = tree;
    let weights = 0;
    let sum = 0;
    pending[0] = 1;
    for (let top = 0; top >= 0; top--) {
      const node = pending[top];
      const cluster = 7 * node;
      const squared = (x - clusters[cluster + 1]) ** 2 + (y - clusters[cluster + 2]) ** 2;
      if (squared > clusters[cluster + 6]) {
        const toSizes = (x - clusters[cluster + 4]) ** 2 + (y - clusters[cluster + 5]) ** 2;
        weights += clusters[cluster] / this.falloff(squared);
        sum += clusters[cluster + 3] / this.falloff(toSizes);
      } else if (node < tree.firstLeaf) {
        pending[top++] = 2 * node;
        pending[top++] = 2 * node + 1;
      } else {
        for (let at = tree.startOf(node), end = tree.endOf(node); at < end; at += 4) {
          const falloff = this.falloff((x - records[at]) ** 2 + (y - records[at + 1]) ** 2);
          if (falloff === 0) {
            this.totalWeight = Infinity;
            return records[at + 3];
          }
          const weight = records[at + 2] / falloff;
          weights += weight;
          sum += weight * records[at + 3];
        }
      }
    }
    this.totalWeight = weights;
    return sum / weights;
  }

  private falloff(squaredDistance: number): number {
    return this.power === 1 ? Math.sqrt(squaredDistance) : squaredDistance;
  }
}
