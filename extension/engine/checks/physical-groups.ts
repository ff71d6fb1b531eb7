import type { QuickFix } from "../diagnostic";
import type { Vector } from "../geometry";
import type {
  Dimension,
  Model,
  ModelCurve,
  ModelPoint,
  ModelSurface,
  PhysicalGroup,
} from "../model";
import { marksAt, middleOf, MOST_LISTED } from "./report/wording";
import type { Survey } from "./survey/survey";

/** The tags that any group of this dimension holds. */
export function membersOf({ physicalGroups }: Model, dimension: Dimension): Set<number> {
  return new Set(
    physicalGroups.flatMap((group) => (group.dimension === dimension ? group.members : [])),
  );
}

/** The new group comes last, so that every other keeps its tag. */
export function addGroup(
  type: "Curve" | "Surface",
  stem: string,
  members: string,
  { model, script }: Survey,
): QuickFix[] {
  const taken = new Set(model.physicalGroups.map(({ name }) => name));
  let name = stem;
  for (let count = 2; taken.has(name); count++) name = `${stem}_${count}`;
  const group = `Physical ${type}("${name}")`;
  const edits = script.append(`${group} = ${members};`);
  return edits.length > 0 ? [{ title: `Add ${group}`, edits }] : [];
}

type Member = ModelPoint | ModelCurve | ModelSurface;

export function entitiesOf({ dimension, members }: PhysicalGroup, model: Model): Member[] {
  const table = [model.points, model.curves, model.surfaces][dimension];
  return members.map((tag) => table.get(tag)).filter((member) => member !== undefined);
}

/** A surface has no one place, so it gets no mark. */
export function marksOf(members: readonly Member[]): Vector[] {
  return marksAt(
    members.slice(0, MOST_LISTED).flatMap((member) => {
      if ("loops" in member) return [];
      return "shape" in member ? middleOf(member) : member;
    }),
  );
}
