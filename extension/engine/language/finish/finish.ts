/** Turns the store into the planar model. What rests on a faulty entity is left out. */
import type { Entity, Model, PhysicalGroup } from "../../model";
import type { Context } from "../evaluate/context";
import { finishOptions } from "../evaluate/options";
import { reportMissing } from "../evaluate/tags";
import { numberOrphans } from "../store/orphans";
import { curvesOf } from "../store/topology";
import { keepBaseFaces } from "./base-faces";
import { finishEntities } from "./entities";
import { choosePlane } from "./plane";
import { reportSolid } from "./solid";

export function finish(context: Context): Model {
  const { store } = context;
  if (!context.geometryInDoubt) {
    for (const surface of store.surfaces.items.values()) numberOrphans(store, curvesOf(surface));
    numberOrphans(store, store.curves.items.values());
  }
  context.observer?.points?.(store.points.items);
  if (!context.geometryInDoubt) keepBaseFaces(context);
  // Entities that missed a transform or a deletion would only draw false complaints.
  if (context.geometryInDoubt) store.discardGeometry();
  const entities = finishEntities(context, choosePlane(context));
  const model = {
    files: [...context.trees.values()].map(({ file }) => file).concat([...context.tables.values()]),
    ...entities,
    physicalGroups: finishGroups(context, [entities.points, entities.curves, entities.surfaces]),
    ...finishFields(context),
    ...finishOptions(context),
    parameters: [...context.parameters.values()],
  };
  reportSolid(context);
  return model;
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
  const consequence = "the group is made without it";
  for (const { members } of store.groups.Volume.items.values())
    for (const [tag, range] of members)
      reportMissing(context, store.volumes, tag, range, consequence);
  return GROUP_TYPES.flatMap(([type, dimension]) =>
    [...store.groups[type].items.values()].map(({ tag, name, origin, members: written }) => {
      const members: number[] = [];
      for (const [member, range] of written) {
        if (finished[dimension].has(member)) members.push(member);
        else reportMissing(context, store.tableOf(type), member, range, consequence);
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
