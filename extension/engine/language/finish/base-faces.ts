/**
 * Reduces a model that was extruded from a plane, as for OpenFOAM, to its base faces. Physical
 * groups drop a dimension: volumes name the faces, and side faces name the curves that swept them.
 */
import type { Entity } from "../../model";
import type { Context } from "../evaluate/context";
import { movedForm } from "../modelling/copier";
import { findPlane, type PlaneFit } from "../store/plane";
import { witnessesOf } from "../store/space-curve";
import type { Store, StoredGroup, StoredSurface, StoredVolume } from "../store/store";
import type { Table } from "../store/table";
import { curvesOf, facesOf } from "../store/topology";
import {
  type Axis,
  IDENTITY,
  inner,
  magnitude,
  mapPosition,
  outer,
  type Position,
  radialOffset,
  rotation,
} from "../store/transform";

export function keepBaseFaces(context: Context): void {
  const { store } = context;
  const volumes = [...store.volumes.items.values()];
  if (volumes.length === 0) return;
  const [{ base, axis, origin }] = volumes;
  if (axis && findPlane(witnessesOn(base)).strays.length > 0) turnBack(store, base, axis);
  const fit = findPlane(witnessesOn(base));
  const isFlat = (surface: StoredSurface): boolean =>
    surface.loops.length > 0 && witnessesOn(surface).every(fit.holds);
  if (!isPrism(store, volumes, isFlat)) return context.noteSolid(origin.range, "This extrusion");
  lowerGroups(store, volumes, isFlat);
  dropRaised(store, fit, isFlat);
  const message =
    "This model is extruded into three dimensions. Meshfront meshes its base faces, and names them and their edges after the physical volumes and side faces.";
  context.report("unsupported", origin.range, message, { frame: origin.frame });
}

function witnessesOn(surface: StoredSurface): Position[] {
  return curvesOf(surface).flatMap(witnessesOf);
}

/** A wedge is turned out of its plane by half its angle before it is swept. This undoes that. */
function turnBack(store: Store, base: StoredSurface, axis: Axis): void {
  const radial = witnessesOn(base)
    .map((position) => radialOffset(axis, position))
    .reduce((longest, other) => (magnitude(other) > magnitude(longest) ? other : longest));
  const nearest = [IDENTITY.x, IDENTITY.y, IDENTITY.z].reduce((best, other) =>
    Math.abs(inner(other, radial)) > Math.abs(inner(best, radial)) ? other : best,
  );
  const angle = Math.atan(inner(outer(radial, nearest), axis.direction) / inner(radial, nearest));
  const map = rotation(axis, angle);
  const curves = [...store.curves.items.values()];
  for (const curve of curves) curve.form = movedForm(curve.form, map);
  for (const point of new Set([
    ...store.points.items.values(),
    ...curves.flatMap(({ points }) => points),
  ]))
    Object.assign(point, mapPosition(map, point));
}

/** Whether every volume rises from the plane or from the top of another, and nothing else does. */
function isPrism(
  store: Store,
  volumes: readonly StoredVolume[],
  isFlat: (surface: StoredSurface) => boolean,
): boolean {
  const tops = new Set(volumes.map(({ top }) => store.survivor(top)));
  const faces = new Set(volumes.flatMap(facesOf).map((face) => store.survivor(face)));
  return (
    volumes.every(({ base }) => isFlat(base) || tops.has(store.survivor(base))) &&
    [...store.surfaces.items.values()].every((surface) => faces.has(surface) || isFlat(surface))
  );
}

function lowerGroups(
  store: Store,
  volumes: readonly StoredVolume[],
  isFlat: (surface: StoredSurface) => boolean,
): void {
  const { Curve, Surface, Volume } = store.groups;
  const tagOf = (entity: Entity): number => store.survivor(entity).tag;
  const grounded = volumes.filter(({ base }) => isFlat(base));
  const bases = new Map(grounded.map(({ tag, base }) => [tag, tagOf(base)]));
  const sources = new Map(
    grounded.flatMap(({ sides }) =>
      sides.map(({ face, source }) => [tagOf(face), tagOf(source.curve)]),
    ),
  );
  const [surfaceGroups, volumeGroups] = [Surface, Volume].map(({ items }) => [...items.values()]);
  for (const { items } of [Surface, Volume]) items.clear();
  // Where volumes name the regions, a group on the base faces is the front or the back.
  const flat = volumeGroups.length > 0 ? [] : [...store.surfaces.items.values()].filter(isFlat);
  const kept = new Map(flat.map(({ tag }) => [tag, tag]));
  for (const group of surfaceGroups) {
    addLowered(store, Curve, group, sources);
    addLowered(store, Surface, group, kept);
  }
  for (const group of volumeGroups) addLowered(store, Surface, group, bases);
}

function addLowered(
  store: Store,
  table: Table<StoredGroup>,
  group: StoredGroup,
  lowered: ReadonlyMap<number, number>,
): void {
  const members: StoredGroup["members"] = new Map();
  for (const [tag, range] of group.members) {
    const member = lowered.get(tag);
    if (member !== undefined) members.set(member, range);
  }
  const tag = table.items.has(group.tag) ? store.highestPhysicalTag() + 1 : group.tag;
  if (members.size > 0) table.add({ ...group, tag, members, reversed: new Set() });
}

/** What is dropped counts as failed, so that a group that names it stays quiet. */
function dropRaised(
  store: Store,
  { holds }: PlaneFit<Position>,
  isFlat: (surface: StoredSurface) => boolean,
): void {
  const keepOnly = <Item extends Entity>(
    table: Table<Item>,
    test: (item: Item) => boolean,
  ): void => {
    for (const item of table.items.values()) {
      if (test(item)) continue;
      table.items.delete(item.tag);
      table.failed.add(item.tag);
    }
  };
  keepOnly(store.surfaces, isFlat);
  keepOnly(store.curves, (curve) => witnessesOf(curve).every(holds));
  keepOnly(store.points, holds);
}
