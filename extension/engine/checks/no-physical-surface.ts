import type { Diagnostic } from "../diagnostic";
import { addGroup, membersOf } from "./physical-groups";
import { NOUNS, relate, reportOn } from "./report/wording";
import type { Survey } from "./survey/survey";

export function checkPhysicalSurfaces(survey: Survey): Diagnostic[] {
  const { model } = survey;
  const groups = model.physicalGroups.filter(({ members }) => members.length > 0);
  const group = groups.find(({ dimension }) => dimension === 1) ?? groups.at(0);
  if (!group || model.surfaces.size === 0 || model.options.saveAll) return [];
  if (membersOf(model, 2).size > 0) return [];
  const message =
    `The file has physical ${NOUNS[group.dimension]}s but no physical surface. Meshfront saves ` +
    "every triangle all the same, but Gmsh would save none. Add a Physical Surface.";
  return [
    reportOn(group, "no-physical-surface", message, {
      related: relate("surface", [...model.surfaces.values()]),
      fixes: addGroup("Surface", "domain", "Surface{:}", survey),
    }),
  ];
}
