import type { Store, StoredCurve, StoredPoint } from "./store";
import type { Table } from "./table";
import { endsOf } from "./topology";

/** Gives new tags to any of these curves and their ends that lost theirs to an OpenCASCADE transform. */
export function numberOrphans(store: Store, curves: Iterable<StoredCurve>): void {
  for (const curve of curves) {
    adopt(store.curves, curve);
    for (const point of endsOf(curve)) adopt(store.points, point);
  }
}

function adopt<Item extends StoredPoint | StoredCurve>(table: Table<Item>, item: Item): void {
  if (table.has(item)) return;
  item.tag = table.highestTag + 1;
  table.add(item);
}
