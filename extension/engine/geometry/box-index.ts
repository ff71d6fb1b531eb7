import Flatbush from "flatbush";
import type { Bounds } from "./bounds";

/** Below this many items, looking at each is quicker than building a tree. */
const SMALLEST_TREE = 16;

/** Finds items by their bounding boxes. */
export class BoxIndex<Item extends Bounds> {
  private readonly tree: Flatbush | undefined;

  constructor(readonly items: readonly Item[]) {
    if (items.length < SMALLEST_TREE) return;
    this.tree = new Flatbush(items.length, 8);
    for (const { minX, minY, maxX, maxY } of items) this.tree.add(minX, minY, maxX, maxY);
    this.tree.finish();
  }

  /** The positions, in no particular order, of the items that come within `margin` of the box. */
  search(box: Bounds, margin = 0): number[] {
    const { minX, minY, maxX, maxY } = box;
    if (this.tree)
      return this.tree.search(minX - margin, minY - margin, maxX + margin, maxY + margin);
    const found: number[] = [];
    this.items.forEach((item, position) => {
      if (boundsMeet(item, box, margin)) found.push(position);
    });
    return found;
  }

  /** The items themselves, in the order given. */
  near(box: Bounds, margin = 0): Item[] {
    return this.search(box, margin)
      .sort((first, second) => first - second)
      .map((position) => this.items[position]);
  }
}

export function boundsMeet(a: Bounds, b: Bounds, margin: number): boolean {
  return (
    a.minX <= b.maxX + margin &&
    b.minX <= a.maxX + margin &&
    a.minY <= b.maxY + margin &&
    b.minY <= a.maxY + margin
  );
}

export function unionOfBounds(boxes: Iterable<Bounds>): Bounds {
  const union = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const { minX, minY, maxX, maxY } of boxes) {
    union.minX = Math.min(union.minX, minX);
    union.minY = Math.min(union.minY, minY);
    union.maxX = Math.max(union.maxX, maxX);
    union.maxY = Math.max(union.maxY, maxY);
  }
  return union;
}
