import type { Diagnostic } from "../diagnostic";
import type { PhysicalGroup } from "../model";
import { entitiesOf, marksOf } from "./physical-groups";
import { capitalise, describeGroup, listTagsWith, NOUNS, reportOn } from "./report/wording";
import type { Survey } from "./survey/survey";

/** One diagnostic for each group that takes members of an earlier one. */
export function checkOverlappingGroups({ model }: Survey): Diagnostic[] {
  const firstGroups = NOUNS.map(() => new Map<number, PhysicalGroup>());
  return model.physicalGroups.flatMap((group) => {
    const firstGroupOf = firstGroups[group.dimension];
    const earlier = firstGroupOf.get(group.members.find((tag) => firstGroupOf.has(tag)) ?? NaN);
    for (const tag of group.members) if (!firstGroupOf.has(tag)) firstGroupOf.set(tag, group);
    if (!earlier) return [];
    const shared = entitiesOf(group, model).filter(({ tag }) => firstGroupOf.get(tag) === earlier);
    const message =
      `${capitalise(listTagsWith(NOUNS[group.dimension], shared, ["is", "are"]))} in both ` +
      `${describeGroup(earlier)} and ${describeGroup(group)}. Many formats and solvers take one ` +
      "group for each element. Unless both are meant, keep one.";
    return reportOn(group, "groups-overlap", message, {
      related: [
        { range: earlier.origin.range, message: `${describeGroup(earlier)} is defined here.` },
      ],
      marks: marksOf(shared),
    });
  });
}
