import type { Entity } from "../../model";
import type { Origin, SourceRange } from "../../source";
import type { Context } from "../evaluate/context";
import { numericOption } from "../evaluate/options";
import { addDerived } from "../evaluate/tags";
import type {
  CurveForm,
  Step,
  Store,
  StoredCurve,
  StoredLoop,
  StoredPoint,
  StoredSurface,
} from "../store/store";
import type { Table } from "../store/table";
import type { Position } from "../store/transform";

/** What it costs, in steps, to work out an entity and later to look for its duplicates. */
const ENTITY_COST = 130;

/** Makes the entities of one operation, with the tags that the current factory would give them. */
export class Builder {
  readonly store: Store;
  readonly origin: Origin;
  readonly isBuiltIn: boolean;
  private readonly sharesCount: boolean;

  constructor(
    readonly context: Context,
    readonly range: SourceRange,
  ) {
    this.store = context.store;
    this.origin = context.derivedOrigin(range);
    this.isBuiltIn = this.store.factory === "built-in";
    this.sharesCount = this.isBuiltIn && numericOption(context, "Geometry.OldNewReg") !== 0;
  }

  nextTag(table: Table<Entity>): number {
    const shared = this.sharesCount && table !== this.store.points;
    return (shared ? this.store.highestRegionTag() : table.highestTag) + 1;
  }

  /** Passes over tags that Gmsh spends on duplicates, and gives the last. */
  skip(table: Table<Entity>, count = 1): number {
    const tag = this.nextTag(table) + count - 1;
    table.skipTo(tag);
    return tag;
  }

  point(
    { x, y, z }: Position,
    size: number | undefined,
    tag = this.nextTag(this.store.points),
  ): StoredPoint {
    if (!Number.isFinite(x + y + z))
      this.context.fail("bad-value", this.range, "This takes a point beyond all finite positions.");
    this.context.spend(ENTITY_COST, this.range);
    return addDerived(this.context, this.store.points, { tag, origin: this.origin, x, y, z, size });
  }

  curve(
    form: CurveForm,
    points: StoredPoint[],
    tag = this.nextTag(this.store.curves),
  ): StoredCurve {
    const { origin, store } = this;
    this.context.spend(ENTITY_COST + points.length, this.range);
    return addDerived(this.context, store.curves, {
      tag,
      origin,
      factory: store.factory,
      form,
      points,
    });
  }

  surface(boundary: readonly Step[][], tag = this.nextTag(this.store.surfaces)): StoredSurface {
    const { origin, store } = this;
    this.context.spend(2 * ENTITY_COST, this.range);
    return addDerived(this.context, store.surfaces, {
      tag,
      origin,
      factory: store.factory,
      loops: boundary.map((curves) => this.loop(curves)),
      embeddedPoints: new Set(),
      embeddedCurves: new Set(),
    });
  }

  private loop(curves: Step[]): StoredLoop {
    const { origin, store } = this;
    const loop = { tag: store.loops.highestTag + 1, origin, factory: store.factory, curves };
    return this.isBuiltIn ? loop : addDerived(this.context, store.loops, loop);
  }
}
