/** The model's points, curves, loops and surfaces, from the stored ones. */
import type { Entity, Model, ModelCurve, ModelLoop, ModelPoint, ModelSurface } from "../../model";
import type { Context } from "../evaluate/context";
import { curveShape } from "../store/curve-shape";
import { project } from "../store/plane";
import type { Store, StoredCurve, StoredLoop, StoredPoint, StoredSurface } from "../store/store";
import type { Table } from "../store/table";
import { curvesOf } from "../store/topology";
import { linkPeriodicCurves } from "./periodic";
import type { PlaneChoice } from "./plane";

type Entities = Pick<Model, "plane" | "points" | "curves" | "loops" | "surfaces">;

export function finishEntities(context: Context, choice: PlaneChoice): Entities {
  const finisher = new Finisher(context, choice);
  linkPeriodicCurves(context, finisher.curves, choice.plane);
  const { points, curves, loops, surfaces } = finisher;
  return { plane: choice.plane, points, curves, loops, surfaces };
}

class Finisher {
  readonly points: ReadonlyMap<number, ModelPoint>;
  readonly curves: ReadonlyMap<number, ModelCurve>;
  readonly loops: ReadonlyMap<number, ModelLoop>;
  readonly surfaces: ReadonlyMap<number, ModelSurface>;
  private readonly store: Store;
  private needed: Set<StoredCurve> | undefined;

  constructor(
    private readonly context: Context,
    private readonly choice: PlaneChoice,
  ) {
    const store = (this.store = context.store);
    this.points = convert(store.points, (point) => this.finishPoint(point));
    this.curves = convert(store.curves, (curve) => this.finishCurve(curve));
    this.loops = convert(store.loops, (loop) => this.finishLoop(loop));
    const turned = turnedByGroups(store);
    this.surfaces = convert(store.surfaces, (surface) =>
      this.finishSurface(surface, turned.has(surface.tag)),
    );
  }

  private finishPoint(point: StoredPoint): ModelPoint | undefined {
    if (point === this.choice.stray) return undefined;
    const { x, y } = project(this.choice.plane, point);
    return { tag: point.tag, origin: point.origin, x, y, size: point.size };
  }

  private finishCurve(curve: StoredCurve): ModelCurve | undefined {
    const { tag, origin, factory, transfinite, layers } = curve;
    const { points: table } = this.store;
    const places = curve.points.map((point) =>
      table.has(point) ? this.points.get(point.tag) : this.finishPoint(point),
    );
    if (!places.every((place) => place !== undefined)) return undefined;
    // An OpenCASCADE curve outlives its centre and its control points.
    const points =
      places.length > 2 ? places.filter((_, index) => table.has(curve.points[index])) : places;
    const [start, end] = [places[0], places[places.length - 1]];
    const shape = curveShape(curve, places, this.choice.plane);
    if (!("reason" in shape))
      return { tag, origin, shape, start, end, points, factory, transfinite, layers };
    this.context.report(shape.code, origin.range, `${curve.form.type} ${tag} ${shape.reason}.`, {
      frame: origin.frame,
      marks: [start, end],
      // Gmsh's window leaves such curves behind after a double click, and they do no harm.
      severity: shape.code === "degenerate-curve" && !this.isNeeded(curve) ? "warning" : "error",
    });
    return undefined;
  }

  private isNeeded(curve: StoredCurve): boolean {
    const { loops, surfaces } = this.store;
    this.needed ??= new Set([
      ...[...loops.items.values()].flatMap(({ curves }) => curves.map(({ curve }) => curve)),
      ...[...surfaces.items.values()].flatMap((surface) => [
        ...curvesOf(surface),
        ...surface.embeddedCurves,
      ]),
    ]);
    return this.needed.has(curve);
  }

  private finishLoop({ tag, origin, factory, curves }: StoredLoop): ModelLoop | undefined {
    const steps = [];
    for (const { curve, reversed } of curves) {
      const finished = this.store.curves.has(curve) && this.curves.get(curve.tag);
      if (!finished) return undefined;
      steps.push({ curve: finished, reversed });
    }
    return { tag, origin, factory, curves: steps };
  }

  private finishSurface(surface: StoredSurface, isTurned: boolean): ModelSurface | undefined {
    const { store } = this;
    const loops = surface.loops.map((loop) =>
      store.loops.has(loop) ? this.loops.get(loop.tag) : this.finishLoop(loop),
    );
    const embeddedPoints = this.remaining(surface.embeddedPoints, store.points, this.points);
    const embeddedCurves = this.remaining(surface.embeddedCurves, store.curves, this.curves);
    const corners = this.remaining(surface.transfinite?.corners ?? [], store.points, this.points);
    if (
      !loops.every((loop) => loop !== undefined) ||
      !embeddedPoints ||
      !embeddedCurves ||
      !corners
    )
      return undefined;
    const { tag, origin } = surface;
    const transfinite = surface.transfinite && { ...surface.transfinite, corners };
    const flipped = isTurned !== Boolean(surface.backwards?.[0]);
    return { tag, origin, loops, embeddedPoints, embeddedCurves, transfinite, flipped };
  }

  /** What is left of `items` after merging and deleting, or nothing if one of those is faulty. */
  private remaining<Stored extends Entity, Finished>(
    items: Iterable<Stored>,
    table: Table<Stored>,
    finished: ReadonlyMap<number, Finished>,
  ): Finished[] | undefined {
    const survivors = new Set(Array.from(items, (item) => this.store.survivor(item)));
    const found = [...survivors]
      .filter((item) => table.has(item))
      .map(({ tag }) => finished.get(tag));
    return found.every((item) => item !== undefined) ? found : undefined;
  }
}

function convert<Stored extends Entity, Finished>(
  table: Table<Stored>,
  finishOne: (item: Stored) => Finished | undefined,
): Map<number, Finished> {
  const finished = new Map<number, Finished>();
  for (const item of table.items.values()) {
    const result = finishOne(item);
    if (result) finished.set(item.tag, result);
    else table.failed.add(item.tag);
  }
  return finished;
}

function turnedByGroups({ groups }: Store): Set<number> {
  return new Set([...groups.Surface.items.values()].flatMap(({ reversed }) => [...reversed]));
}
