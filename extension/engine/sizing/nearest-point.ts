const LEAF_SIZE = 8;

/**
 * The distance to the nearest of a fixed set of points, without allocating.
 *
 * The points are halved again and again across their longer side. Node n has children 2n and
 * 2n + 1 and a tight box, which prunes well even far from points that lie along curves. A search
 * starts from the last answer, since the mesher asks about one neighbourhood at a time.
 */
export class NearestPoint {
  private readonly boxes: Float64Array;
  private readonly firstLeaf: number;
  /** The first point of each leaf, then the number of points. */
  private readonly leafStarts: Uint32Array;
  private readonly pending = new Int32Array(64);
  private readonly pendingGaps = new Float64Array(64);
  private lastNearest = 0;

  /** Takes over and reorders `points`: x and y in turn, of at least one point. */
  constructor(private readonly points: Float64Array) {
    const count = points.length / 2;
    this.firstLeaf = 2 ** Math.max(0, Math.ceil(Math.log2(count / LEAF_SIZE)));
    this.boxes = new Float64Array(8 * this.firstLeaf);
    this.leafStarts = new Uint32Array(this.firstLeaf + 1).fill(count);
    this.build(1, 0, count);
  }

  distanceFrom(x: number, y: number): number {
    const { pending, pendingGaps, firstLeaf, leafStarts } = this;
    let least = this.squaredDistance(this.lastNearest, x, y);
    pending[0] = 1;
    pendingGaps[0] = 0;
    for (let top = 0; top >= 0; top--) {
      if (pendingGaps[top] >= least) continue;
      const node = pending[top];
      if (node < firstLeaf) {
        const firstGap = this.squaredGap(2 * node, x, y);
        const secondGap = this.squaredGap(2 * node + 1, x, y);
        const nearer = firstGap < secondGap ? 2 * node : 2 * node + 1;
        pending[top] = nearer ^ 1;
        pendingGaps[top++] = Math.max(firstGap, secondGap);
        pending[top] = nearer;
        pendingGaps[top++] = Math.min(firstGap, secondGap);
        continue;
      }
      const end = leafStarts[node - firstLeaf + 1];
      for (let point = leafStarts[node - firstLeaf]; point < end; point++) {
        const squared = this.squaredDistance(point, x, y);
        if (squared < least) {
          least = squared;
          this.lastNearest = point;
        }
      }
    }
    return Math.sqrt(least);
  }

  private squaredDistance(point: number, x: number, y: number): number {
    const dx = this.points[2 * point] - x;
    const dy = this.points[2 * point + 1] - y;
    return dx * dx + dy * dy;
  }

  private squaredGap(node: number, x: number, y: number): number {
    const { boxes } = this;
    const dx = Math.max(boxes[4 * node] - x, x - boxes[4 * node + 2], 0);
    const dy = Math.max(boxes[4 * node + 1] - y, y - boxes[4 * node + 3], 0);
    return dx * dx + dy * dy;
  }

  private build(node: number, start: number, end: number): void {
    const { points, boxes } = this;
    const box = 4 * node;
    boxes.fill(Infinity, box, box + 2).fill(-Infinity, box + 2, box + 4);
    for (let at = 2 * start; at < 2 * end; at++) {
      const low = box + (at & 1);
      if (points[at] < boxes[low]) boxes[low] = points[at];
      if (points[at] > boxes[low + 2]) boxes[low + 2] = points[at];
    }
    if (node >= this.firstLeaf) {
      this.leafStarts[node - this.firstLeaf] = start;
      return;
    }
    const axis = boxes[box + 2] - boxes[box] >= boxes[box + 3] - boxes[box + 1] ? 0 : 1;
    const middle = (start + end) >> 1;
    this.partition(start, end - 1, middle, axis);
    this.build(2 * node, start, middle);
    this.build(2 * node + 1, middle, end);
  }

  /** Hoare's selection: leaves no greater coordinate before `rank`, and no lesser after it. */
  private partition(first: number, last: number, rank: number, axis: number): void {
    const { points } = this;
    for (let round = 1; first < last; round++) {
      // Points in order round a curve defeat any fixed choice of pivot.
      const scattered = first + ((Math.imul(round + last, 0x9e3779b1) >>> 1) % (last - first + 1));
      const pivot = points[2 * scattered + axis];
      let low = first;
      let high = last;
      while (low <= high) {
        while (points[2 * low + axis] < pivot) low++;
        while (points[2 * high + axis] > pivot) high--;
        if (low <= high) this.swap(low++, high--);
      }
      if (high < rank) first = low;
      if (rank < low) last = high;
    }
  }

  private swap(first: number, second: number): void {
    const { points } = this;
    for (let axis = 0; axis < 2; axis++) {
      const held = points[2 * first + axis];
      points[2 * first + axis] = points[2 * second + axis];
      points[2 * second + axis] = held;
    }
  }
}
