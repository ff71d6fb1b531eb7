/** Takes deleted operands out of the store, each with whatever of it nothing else holds. */
import type { Entity } from "../../model";
import type { Shape, Store, StoredCurve, StoredSurface } from "../store/store";
import type { Table } from "../store/table";
import { curvesOf, endsOf } from "../store/topology";

export class Removal {
  readonly removed = new Set<Entity>();
  /** How many surfaces hold each loop and curve, and how many curves or surfaces each point. */
  private readonly holders = new Map<Entity, number>();

  constructor(private readonly store: Store) {
    for (const surface of store.surfaces.items.values()) this.count(heldBy(surface), 1);
    for (const curve of store.curves.items.values()) this.count(endsOf(curve), 1);
  }

  keep(entity: Entity | undefined): void {
    if (entity) this.holders.set(entity, Infinity);
  }

  remove({ type, item }: Shape): void {
    if (type === "Point") this.take(this.store.points, item);
    else if (type === "Curve") this.removeCurve(item);
    else if (type === "Surface" && this.take(this.store.surfaces, item)) {
      this.count(heldBy(item), -1);
      for (const loop of item.loops) this.take(this.store.loops, loop);
      for (const curve of [...curvesOf(item), ...item.embeddedCurves]) this.removeCurve(curve);
      for (const point of item.embeddedPoints) this.take(this.store.points, point);
    }
  }

  /** Drops the loops that have lost a curve, and lowers the counts of tags. */
  finish(): void {
    const { points, curves, loops, surfaces } = this.store;
    const isRemoved = (entity: Entity): boolean => this.removed.has(entity);
    for (const loop of loops.items.values())
      if (loop.curves.some(({ curve }) => isRemoved(curve))) loops.remove(loop);
    for (const table of [points, curves, loops, surfaces]) table.recount();
  }

  private removeCurve(curve: StoredCurve): void {
    if (!this.take(this.store.curves, curve)) return;
    this.count(endsOf(curve), -1);
    for (const point of endsOf(curve)) this.take(this.store.points, point);
  }

  private take<Item extends Entity>(table: Table<Item>, item: Item): boolean {
    if (this.removed.has(item) || (this.holders.get(item) ?? 0) > 0) return false;
    table.remove(item);
    this.removed.add(item);
    return true;
  }

  private count(entities: readonly Entity[], change: number): void {
    for (const entity of entities)
      this.holders.set(entity, (this.holders.get(entity) ?? 0) + change);
  }
}

function heldBy(surface: StoredSurface): Entity[] {
  return [
    ...surface.loops,
    ...curvesOf(surface),
    ...surface.embeddedCurves,
    ...surface.embeddedPoints,
  ];
}
