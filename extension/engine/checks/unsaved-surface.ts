import type { Diagnostic } from "../diagnostic";
import { savedSurfaces } from "../model";
import { addGroup } from "./physical-groups";
import { reportOn } from "./report/wording";
import type { Survey } from "./survey/survey";

export function checkUnsavedSurfaces(survey: Survey): Diagnostic[] {
  const { model, script } = survey;
  const saved = new Set(savedSurfaces(model));
  return [...model.surfaces.values()]
    .filter((surface) => !saved.has(surface))
    .map((surface) => {
      const name = script.nameOf("Surface", surface);
      const message =
        `Surface ${surface.tag} is in no physical group while others are, so it is left out of ` +
        "the mesh. To keep it, add it to a Physical Surface.";
      return reportOn(surface, "unsaved-surface", message, {
        fixes: name ? addGroup("Surface", `surface_${name}`, `{${name}}`, survey) : [],
      });
    });
}
