/** Turns the store into the planar model. What rests on a faulty entity is left out. */
import type {
  Entity,
  Model,
  ModelCurve,
  ModelLoop,
  ModelPoint,
  ModelSurface,
  PhysicalGroup,
  Plane,
} from "../model";
import type { Context } from "./evaluate/context";
import { finishOptions } from "./evaluate/options";
import { reportMissing } from "./evaluate/tags";
import { curveShape } from "./store/curve-shape";
import { findPlane, normalAxis, project } from "./store/plane";
import type {
  Store,
  StoredCurve,
  StoredLoop,
  StoredPoint,
  StoredSurface,
  Table,
} from "./store/store";

export function finish(context: Context): Model {
  const { store } = context;
  context.observer?.points?.(store.points.items);
  // Entities that missed a transform or a deletion would only draw false complaints.
  if (context.geometryInDoubt) store.discardGeometry();
  const { plane, strays } = choosePlane(context);
  const points = convert(store.points, (point) =>
    strays.has(point) ? undefined : finishPoint(point, plane),
  );
  let bounding: Set<StoredCurve> | undefined;
  const isNeeded = (curve: StoredCurve): boolean => (bounding ??= curvesInUse(store)).has(curve);
  const curves = convert(store.curves, (curve) =>
    finishCurve(context, curve, points, plane, isNeeded),
  );
  const loops = convert(store.loops, (loop) => finishLoop(loop, curves));
  const surfaces = convert(store.surfaces, (surface) =>
    finishSurface(surface, points, curves, loops),
  );
  return {
    files: [...context.trees.values()].map(({ file }) => file).concat([...context.tables.values()]),
    plane,
    points,
    curves,
    loops,
    surfaces,
    physicalGroups: finishGroups(context, [points, curves, surfaces]),
    ...finishFields(context),
    ...finishOptions(context),
    parameters: [...context.parameters.values()],
  };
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

/** The finished entities for all of `items`, or nothing if one was left out. */
function allOf<Finished>(
  items: Iterable<Entity>,
  finished: ReadonlyMap<number, Finished>,
): Finished[] | undefined {
  const found: Finished[] = [];
  for (const { tag } of items) {
    const item = finished.get(tag);
    if (!item) return undefined;
    found.push(item);
  }
  return found;
}

/** Only points that are used decide the plane; a spare one elsewhere does no harm. */
function choosePlane(context: Context): { plane: Plane; strays: Set<StoredPoint> } {
  const { store } = context;
  const everyPoint = findPlane([...store.points.items.values()]);
  if (everyPoint.strays.length === 0) return { plane: everyPoint.plane, strays: new Set() };
  const used = new Set([
    ...[...store.curves.items.values()].flatMap(({ points }) => points),
    ...[...store.surfaces.items.values()].flatMap(({ embeddedPoints }) => [...embeddedPoints]),
  ]);
  const { plane, strays } = findPlane([...used]);
  const stray = strays.at(0);
  if (stray) {
    const axis = normalAxis(plane);
    const others = strays.length > 1 ? ` So do ${strays.length - 1} more.` : "";
    const message = `Point ${stray.tag}, with ${axis} = ${stray[axis]}, lies off the model's plane ${axis} = ${plane.offset}.${others} Only planar models can be meshed.`;
    context.report("not-planar", stray.origin.range, message, { frame: stray.origin.frame });
  }
  return { plane, strays: new Set(strays) };
}

function finishPoint(point: StoredPoint, plane: Plane): ModelPoint {
  const { x, y } = project(plane, point);
  return { tag: point.tag, origin: point.origin, x, y, size: point.size };
}

function finishCurve(
  context: Context,
  curve: StoredCurve,
  finishedPoints: ReadonlyMap<number, ModelPoint>,
  plane: Plane,
  isNeeded: (curve: StoredCurve) => boolean,
): ModelCurve | undefined {
  const { tag, origin, factory, transfinite } = curve;
  const points = allOf(curve.points, finishedPoints);
  if (!points) return undefined;
  const [start, end] = [points[0], points[points.length - 1]];
  const shape = curveShape(curve, points, plane);
  if (!("reason" in shape)) return { tag, origin, shape, start, end, points, factory, transfinite };
  context.report(shape.code, origin.range, `${curve.form.type} ${tag} ${shape.reason}.`, {
    frame: origin.frame,
    marks: [start, end],
    // Gmsh's window leaves such curves behind after a double click, and they do no harm.
    severity: shape.code === "degenerate-curve" && !isNeeded(curve) ? "warning" : "error",
  });
  return undefined;
}

function curvesInUse({ loops, surfaces }: Store): Set<StoredCurve> {
  return new Set([
    ...[...loops.items.values()].flatMap(({ curves }) => curves.map(({ curve }) => curve)),
    ...[...surfaces.items.values()].flatMap(({ embeddedCurves }) => [...embeddedCurves]),
  ]);
}

function finishLoop(
  { tag, origin, factory, curves }: StoredLoop,
  finishedCurves: ReadonlyMap<number, ModelCurve>,
): ModelLoop | undefined {
  const found = allOf(
    curves.map(({ curve }) => curve),
    finishedCurves,
  );
  return (
    found && {
      tag,
      origin,
      factory,
      curves: found.map((curve, index) => ({ curve, reversed: curves[index].reversed })),
    }
  );
}

function finishSurface(
  surface: StoredSurface,
  points: ReadonlyMap<number, ModelPoint>,
  curves: ReadonlyMap<number, ModelCurve>,
  finishedLoops: ReadonlyMap<number, ModelLoop>,
): ModelSurface | undefined {
  const loops = allOf(surface.loops, finishedLoops);
  const embeddedPoints = allOf(surface.embeddedPoints, points);
  const embeddedCurves = allOf(surface.embeddedCurves, curves);
  if (!loops || !embeddedPoints || !embeddedCurves) return undefined;
  return { tag: surface.tag, origin: surface.origin, loops, embeddedPoints, embeddedCurves };
}

const GROUP_TYPES = [
  ["Point", 0],
  ["Curve", 1],
  ["Surface", 2],
] as const;

function finishGroups(
  context: Context,
  finished: readonly ReadonlyMap<number, Entity>[],
): PhysicalGroup[] {
  const { store } = context;
  return GROUP_TYPES.flatMap(([type, dimension]) =>
    [...store.groups[type].items.values()].map(({ tag, name, origin, members: written }) => {
      const members: number[] = [];
      for (const [member, range] of written) {
        if (finished[dimension].has(member)) members.push(member);
        else
          reportMissing(
            context,
            store.tableOf(type),
            member,
            range,
            "the group is made without it",
          );
      }
      return { tag, name, origin, dimension, members };
    }),
  );
}

/** After any failure in a field, none is used: the others could only repeat the fault. */
function finishFields(context: Context): Pick<Model, "fields" | "backgroundField"> {
  const { fields, backgroundField: chosen } = context.store;
  const backgroundField = chosen && fields.items.get(chosen.tag);
  if (chosen && !backgroundField) reportMissing(context, fields, chosen.tag, chosen.range);
  const trusted = fields.failed.size === 0 && !context.incomplete;
  return trusted
    ? { fields: fields.items, backgroundField }
    : { fields: new Map(), backgroundField: undefined };
}
