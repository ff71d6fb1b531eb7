import type { Diagnostic } from "../diagnostic";
import type { EntityKind } from "../language";
import type { Entity, Model, ModelLoop } from "../model";
import { cutHole, hostOf, MOST_HOLE_SEARCHES } from "./cut-hole";
import { groupBy } from "./group-by";
import { entitiesOf } from "./physical-groups";
import { capitalise, listTagsWith, reportOn } from "./report/wording";
import type { Domain } from "./survey/domain";
import type { Survey } from "./survey/survey";

/**
 * Statements of which nothing is used or named anywhere. Until a file has a surface, that is just
 * work in progress; and a statement with another diagnostic is not faded beneath it.
 */
export function checkUnusedEntities(
  survey: Survey,
  domain: Domain,
  reported: readonly Diagnostic[],
): Diagnostic[] {
  const { model, script } = survey;
  if (model.surfaces.size === 0) return [];
  const parts = partsOf(model);
  const taken = new Set(reported.map(({ range }) => range));
  const unused = <Item extends Entity>(
    kind: EntityKind,
    table: ReadonlyMap<number, Item>,
  ): Item[][] => {
    const isUnused = (entity: Item): boolean =>
      !parts.has(entity) &&
      !entity.origin.derived &&
      !taken.has(entity.origin.range) &&
      script.referencesTo(kind, entity).length === 0;
    const byStatement = groupBy([...table.values()].filter(isUnused), ({ origin }) => origin.range);
    return [...byStatement.values()].filter((made) => made.length === script.runsOf(kind, made[0]));
  };
  return [
    ...unused("Point", model.points).map((points) =>
      report("point", points, "To make a point a node, embed it with 'In Surface'."),
    ),
    ...unused("Curve", model.curves).map((curves) =>
      report("curve", curves, "To mesh a curve, list it in a loop or embed it with 'In Surface'."),
    ),
    ...unused("Curve Loop", model.loops).map((loops, index) =>
      reportLoops(loops, survey, index < MOST_HOLE_SEARCHES ? domain : undefined),
    ),
  ];
}

function partsOf(model: Model): Set<Entity> {
  const parts = new Set<Entity>(model.physicalGroups.flatMap((group) => entitiesOf(group, model)));
  for (const { points } of model.curves.values()) for (const point of points) parts.add(point);
  for (const { curves } of model.loops.values()) for (const { curve } of curves) parts.add(curve);
  for (const { loops, embeddedCurves, embeddedPoints } of model.surfaces.values()) {
    for (const part of [...loops, ...embeddedCurves, ...embeddedPoints]) parts.add(part);
  }
  return parts;
}

function reportLoops(loops: ModelLoop[], survey: Survey, domain: Domain | undefined): Diagnostic {
  const host = domain && hostOf(loops[0], domain);
  if (!host)
    return report("loop", loops, "To mesh what a loop encloses, list it in a Plane Surface.");
  const advice = `To cut a hole, list it in surface ${host.tag}, which lies around it.`;
  return { ...report("loop", loops, advice), fixes: cutHole(loops[0], host, survey.script) };
}

function report(noun: string, entities: readonly Entity[], advice: string): Diagnostic {
  const message = `${capitalise(listTagsWith(noun, entities, ["is", "are"]))} never used. ${advice}`;
  return { ...reportOn(entities[0], "unused-entity", message), frame: undefined };
}
