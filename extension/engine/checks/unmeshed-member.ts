import type { Diagnostic } from "../diagnostic";
import { type Entity, savedSurfaces } from "../model";
import { entitiesOf, marksOf } from "./physical-groups";
import { describeGroup, itOrThem, listTagsWith, NOUNS, relate, reportOn } from "./report/wording";
import { meshedCurves, type Survey } from "./survey/survey";

/** Points that are reported as lying on a curve have their explanation already. */
export function checkUnmeshedMembers(
  { model }: Survey,
  reported: readonly Diagnostic[],
): Diagnostic[] {
  const groups = model.physicalGroups.filter(({ dimension }) => dimension < 2);
  if (groups.length === 0 || model.surfaces.size === 0) return [];
  const meshed = new Set<Entity>();
  for (const surface of savedSurfaces(model)) {
    for (const point of surface.embeddedPoints) meshed.add(point);
    for (const curve of meshedCurves(surface)) meshed.add(curve).add(curve.start).add(curve.end);
  }
  const explained = new Set(
    reported.filter(({ code }) => code === "point-on-curve").map(({ range }) => range),
  );
  return groups.flatMap((group) => {
    const strays = entitiesOf(group, model).filter(
      (member) => !meshed.has(member) && !explained.has(member.origin.range),
    );
    if (strays.length === 0) return [];
    const noun = NOUNS[group.dimension];
    const message =
      `In ${describeGroup(group)}, ${listTagsWith(noun, strays, ["is", "are"])} part of no saved ` +
      `surface, so the export leaves ${itOrThem(strays)} out. Use ${itOrThem(strays)} in a loop, ` +
      `or embed ${itOrThem(strays)} with 'In Surface'.`;
    return reportOn(group, "unmeshed-member", message, {
      related: relate(noun, strays),
      marks: marksOf(strays),
    });
  });
}
