/**
 * Merges the built-in factory's duplicates: points by position, then curves and surfaces by what
 * they are made of. The lowest tag survives. Gmsh does this after every transform, so each run
 * looks only at what has changed since the last.
 */
import type { Entity } from "../../model";
import type { SourceRange } from "../../source";
import type { Context } from "../evaluate/context";
import { numericOption } from "../evaluate/options";
import type { StoredCurve, StoredLoop, StoredPoint, StoredSurface } from "../store/store";
import type { Table } from "../store/table";
import { curvesOf } from "../store/topology";
import { inner, minus, magnitude, outer } from "../store/transform";
import type { EntityType } from "../syntax/tree";
import { controlPoints } from "./copier";
import { PointIndex } from "./point-index";

export class Coherence {
  private readonly index = new PointIndex();
  private readonly moved = new Set<StoredPoint>();
  private readonly curvesByKey = new Map<string, StoredCurve>();
  private readonly surfacesByKey = new Map<string, StoredSurface>();
  /** Set when an entity that an earlier run has seen may refer to one that is merged away. */
  private reviewAll = false;

  constructor(private readonly context: Context) {}

  noteMoved(point: StoredPoint): void {
    this.moved.add(point);
  }

  noteRelinked(): void {
    this.reviewAll = true;
  }

  runIfAutomatic(range: SourceRange): void {
    if (numericOption(this.context, "Geometry.AutoCoherence") !== 0) this.run(range);
  }

  run(range: SourceRange): void {
    const { points, curves, surfaces } = this.context.store;
    this.mergePoints(range);
    this.mergeCurves(range);
    this.mergeSurfaces(range);
    // Only with one shared count are the tags of duplicates free again.
    if (numericOption(this.context, "Geometry.OldNewReg") !== 0)
      for (const table of [points, curves, surfaces]) if (table.hasSkipped) table.recount();
    this.reviewAll = false;
  }

  /** Merges points wherever they are, as `Coherence Point{...}` asks. */
  join([kept, ...others]: readonly StoredPoint[], range: SourceRange): void {
    const { points } = this.context.store;
    for (const point of others)
      if (point !== kept && points.has(point)) this.absorb("Point", point, kept, false, range);
    this.noteRelinked();
    this.run(range);
  }

  private mergePoints(range: SourceRange): void {
    const { context, index } = this;
    const { points } = context.store;
    const fresh = new Set(points.takeAdded());
    let changed = [...new Set([...fresh, ...this.moved])];
    this.moved.clear();
    if (index.resize(changed, numericOption(context, "Geometry.Tolerance")))
      changed = [...points.items.values()];
    for (const point of changed.sort(byTag)) {
      if (!points.has(point)) continue;
      const near = index.candidates(point);
      context.spend(10 + near.length, range);
      const twin = near.find(
        (other) => other !== point && points.has(other) && index.coincide(point, other),
      );
      const [kept, lost] = twin ? [point, twin].sort(byTag) : [point];
      if (kept === point) index.add(point);
      if (!lost) continue;
      this.absorb("Point", lost, kept, false, range);
      this.reviewAll ||= !fresh.has(lost);
    }
  }

  private mergeCurves(range: SourceRange): void {
    const { store } = this.context;
    const fresh = new Set(store.curves.takeAdded());
    for (const curve of this.toReview(store.curves, fresh, this.curvesByKey)) {
      this.context.spend(10 + 2 * curve.points.length, range);
      curve.points = curve.points.map((point) => store.survivor(point));
      if (curve.factory !== "built-in" || curve.form.type === "Placed") continue;
      const { key, reversed } = curveKey(curve);
      const pair = pairUp(store.curves, this.curvesByKey, key, curve);
      if (!pair) continue;
      const [kept, lost] = pair;
      const opposed = reversed !== curveKey(kept === curve ? lost : kept).reversed;
      this.absorb("Curve", lost, kept, opposed, range);
      inheritDivision(kept, lost, opposed);
      this.reviewAll ||= !fresh.has(lost);
    }
  }

  private mergeSurfaces(range: SourceRange): void {
    const { store } = this.context;
    const freshLoops = store.loops.takeAdded();
    for (const loop of this.reviewAll ? store.loops.items.values() : freshLoops)
      this.relink(loop, range);
    for (const surface of this.toReview(
      store.surfaces,
      store.surfaces.takeAdded(),
      this.surfacesByKey,
    )) {
      for (const loop of surface.loops) this.relink(loop, range);
      if (surface.factory !== "built-in") continue;
      const key = curvesOf(surface)
        .sort(byTag)
        .map(({ tag }) => tag)
        .join();
      const pair = pairUp(store.surfaces, this.surfacesByKey, key, surface);
      if (pair) this.absorb("Surface", pair[1], pair[0], false, range);
    }
  }

  private toReview<Item extends Entity>(
    table: Table<Item>,
    fresh: Iterable<Item>,
    byKey: Map<string, Item>,
  ): Item[] {
    if (this.reviewAll) byKey.clear();
    return [...(this.reviewAll ? table.items.values() : fresh)].sort(byTag);
  }

  /** A line between two points that became one has nothing left to bound. */
  private relink(loop: StoredLoop, range: SourceRange): void {
    const { store } = this.context;
    this.context.spend(10 + 3 * loop.curves.length, range);
    const steps = loop.curves.map((step) => store.survivingStep(step));
    const kept = steps.filter(({ curve }) => !isCollapsed(curve));
    loop.curves = kept.length > 0 ? kept : steps;
  }

  private absorb(
    type: EntityType,
    lost: StoredPoint | StoredCurve | StoredSurface,
    kept: Entity,
    reversed: boolean,
    range: SourceRange,
  ): void {
    const { store } = this.context;
    const table = store.tableOf(type);
    table.items.delete(lost.tag);
    table.skipTo(lost.tag);
    store.merged.set(lost, { into: kept, reversed });
    const groups = store.groups[type].items;
    this.context.spend(groups.size, range);
    for (const { members } of groups.values()) {
      const written = members.get(lost.tag);
      if (written && members.delete(lost.tag)) members.set(kept.tag, written);
    }
  }
}

function byTag(first: Entity, second: Entity): number {
  return first.tag - second.tag;
}

/** Files `item` under its key. If another is there, gives the two with the survivor first. */
function pairUp<Item extends Entity>(
  table: Table<Item>,
  byKey: Map<string, Item>,
  key: string,
  item: Item,
): Item[] | undefined {
  const twin = byKey.get(key);
  const pair = twin && twin !== item && table.has(twin) ? [item, twin].sort(byTag) : undefined;
  byKey.set(key, pair?.[0] ?? item);
  return pair;
}

/** The same for a curve and its reverse, and which of the two it was read from. */
function curveKey(curve: StoredCurve): { key: string; reversed: boolean } {
  const { form } = curve;
  const spell = (reversed: boolean): string =>
    `${form.type} ${controlPoints(curve, reversed)
      .map(({ tag }) => tag)
      .join()}`;
  if (form.type === "Circle" && isHalfTurn(curve)) {
    // The two halves of a circle have the same points, but are no duplicates.
    const reversed = (form.normal?.z ?? 0) < 0 !== Boolean(form.backwards);
    return { key: spell(reversed), reversed };
  }
  const [forwards, reverse] = [spell(false), spell(true)];
  return reverse < forwards ? { key: reverse, reversed: true } : { key: forwards, reversed: false };
}

function isHalfTurn({ points: [start, centre, end] }: StoredCurve): boolean {
  const [from, to] = [minus(start, centre), minus(end, centre)];
  return magnitude(outer(from, to)) <= -1e-12 * inner(from, to);
}

/** The side of a layered extrusion keeps its layers when it falls on a curve that has no rule. */
function inheritDivision(kept: StoredCurve, lost: StoredCurve, opposed: boolean): void {
  if (kept.transfinite ?? kept.layers ?? kept.periodic) return;
  const { layers, periodic } = lost;
  // A sweep that comes full circle ends on the curve that it started from.
  for (let link = periodic; link; link = link.swept ? link.master.periodic : undefined)
    if (link.master === kept) return;
  kept.layers = opposed ? layers?.map((fraction) => 1 - fraction).reverse() : layers;
  kept.periodic = periodic && { ...periodic, reversed: periodic.reversed !== opposed };
}

function isCollapsed({ form, points }: StoredCurve): boolean {
  return form.type === "Line" && points.every((point) => point === points[0]);
}
