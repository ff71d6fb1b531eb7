const LEAF_SIZE = 8;
/** A box is its centre, the direction of its long side, and half its length and width. */
const BOX_LENGTH = 6;

/**
 * A fixed set of records, halved again and again across their longer side. Node n has children 2n
 * and 2n + 1, and a box that is turned to lie along its records. Upright boxes would stand off from
 * a slanting curve, so that a search from afar had to open a long run of them.
 */
export class BoxTree {
  readonly firstLeaf: number;
  /** Where in `records` each leaf starts, then where the last one ends. */
  private readonly leafStarts: Uint32Array;
  private readonly boxes: Float64Array;

  /**
   * Takes over and reorders `records`. Each has `stride` numbers, and starts with the x and y of
   * `placeCount` places.
   */
  constructor(
    readonly records: Float64Array,
    readonly stride: number,
    private readonly placeCount = 1,
  ) {
    const count = records.length / stride;
    this.firstLeaf = 2 ** Math.max(0, Math.ceil(Math.log2(count / LEAF_SIZE)));
    this.boxes = new Float64Array(2 * this.firstLeaf * BOX_LENGTH);
    this.leafStarts = new Uint32Array(this.firstLeaf + 1).fill(records.length);
    this.build(1, 0, count);
  }

  startOf(leaf: number): number {
    return this.leafStarts[leaf - this.firstLeaf];
  }

  endOf(leaf: number): number {
    return this.leafStarts[leaf - this.firstLeaf + 1];
  }

  /** No record of the node is nearer than this. */
  gap(node: number, x: number, y: number): number {
    const { boxes } = this;
    const box = BOX_LENGTH * node;
    const dx = x - boxes[box];
    const dy = y - boxes[box + 1];
    const along = Math.abs(dx * boxes[box + 2] + dy * boxes[box + 3]) - boxes[box + 4];
    const across = Math.abs(dy * boxes[box + 2] - dx * boxes[box + 3]) - boxes[box + 5];
    // Twice the positive parts, without a branch.
    const u = along + Math.abs(along);
    const v = across + Math.abs(across);
    return Math.sqrt(u * u + v * v) / 2;
  }

  /** Half the diagonal of the node's box. */
  radiusOf(node: number): number {
    return Math.hypot(this.boxes[BOX_LENGTH * node + 4], this.boxes[BOX_LENGTH * node + 5]);
  }

  /** For each node, the records' `valueAt` combined. */
  fold(
    valueAt: (record: number) => number,
    combine: (first: number, second: number) => number,
  ): Float64Array {
    const values = new Float64Array(2 * this.firstLeaf);
    for (let leaf = this.firstLeaf; leaf < values.length; leaf++) {
      values[leaf] = valueAt(this.startOf(leaf));
      for (let at = this.startOf(leaf) + this.stride; at < this.endOf(leaf); at += this.stride)
        values[leaf] = combine(values[leaf], valueAt(at));
    }
    for (let node = this.firstLeaf - 1; node > 0; node--)
      values[node] = combine(values[2 * node], values[2 * node + 1]);
    return values;
  }

  private build(node: number, first: number, end: number): void {
    const axis = this.fitBox(node, first * this.stride, end * this.stride);
    if (node >= this.firstLeaf) {
      this.leafStarts[node - this.firstLeaf] = first * this.stride;
      return;
    }
    const middle = (first + end) >> 1;
    this.partition(first, end - 1, middle, axis);
    this.build(2 * node, first, middle);
    this.build(2 * node + 1, middle, end);
  }

  /** Lays the box along the line between the two outermost records, and gives their axis. */
  private fitBox(node: number, start: number, end: number): number {
    const { records, stride } = this;
    let left = start;
    let right = start;
    let bottom = start;
    let top = start;
    for (let at = start; at < end; at += stride) {
      if (records[at] < records[left]) left = at;
      if (records[at] > records[right]) right = at;
      if (records[at + 1] < records[bottom + 1]) bottom = at;
      if (records[at + 1] > records[top + 1]) top = at;
    }
    const isWide = records[right] - records[left] >= records[top + 1] - records[bottom + 1];
    const from = isWide ? left : bottom;
    const to = isWide ? right : top;
    const dx = records[to] - records[from];
    const dy = records[to + 1] - records[from + 1];
    const length = Math.sqrt(dx * dx + dy * dy);
    this.boxes[BOX_LENGTH * node + 2] = length > 0 ? dx / length : 1;
    this.boxes[BOX_LENGTH * node + 3] = length > 0 ? dy / length : 0;
    this.measureBox(BOX_LENGTH * node, start, end);
    return isWide ? 0 : 1;
  }

  private measureBox(box: number, start: number, end: number): void {
    const { records, stride, placeCount, boxes } = this;
    const x = records[start];
    const y = records[start + 1];
    const cosine = boxes[box + 2];
    const sine = boxes[box + 3];
    let minU = 0;
    let maxU = 0;
    let minV = 0;
    let maxV = 0;
    for (let record = start; record < end; record += stride) {
      for (let at = record; at < record + 2 * placeCount; at += 2) {
        const u = (records[at] - x) * cosine + (records[at + 1] - y) * sine;
        const v = (records[at + 1] - y) * cosine - (records[at] - x) * sine;
        if (u < minU) minU = u;
        if (u > maxU) maxU = u;
        if (v < minV) minV = v;
        if (v > maxV) maxV = v;
      }
    }
    boxes[box] = x + ((minU + maxU) * cosine - (minV + maxV) * sine) / 2;
    boxes[box + 1] = y + ((minU + maxU) * sine + (minV + maxV) * cosine) / 2;
    boxes[box + 4] = (maxU - minU) / 2;
    boxes[box + 5] = (maxV - minV) / 2;
  }

  /** Hoare's selection: leaves no greater coordinate before `rank`, and no lesser after it. */
  private partition(first: number, last: number, rank: number, axis: number): void {
    const { records, stride } = this;
    for (let round = 1; first < last; round++) {
      // Points in order round a curve defeat any fixed choice of pivot.
      const scattered = first + ((Math.imul(round + last, 0x9e3779b1) >>> 1) % (last - first + 1));
      const pivot = records[stride * scattered + axis];
      let low = first;
      let high = last;
      while (low <= high) {
        while (records[stride * low + axis] < pivot) low++;
        while (records[stride * high + axis] > pivot) high--;
        if (low <= high) this.swap(stride * low++, stride * high--);
      }
      if (high < rank) first = low;
      if (rank < low) last = high;
    }
  }

  private swap(first: number, second: number): void {
    const { records } = this;
    for (let item = 0; item < this.stride; item++) {
      const held = records[first + item];
      records[first + item] = records[second + item];
      records[second + item] = held;
    }
  }
}
