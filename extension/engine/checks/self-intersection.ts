import type { Diagnostic } from "../diagnostic";
import { describeClashes, detailsOf, remedyFor } from "./report/clashes";
import { loopFault } from "./report/loop-fault";
import { capitalise, reportOn } from "./report/wording";
import type { Survey } from "./survey/survey";

export function checkSelfIntersections(survey: Survey): Diagnostic[] {
  return [...reportFaults(survey), ...reportHairlines(survey)];
}

function reportFaults(survey: Survey): Diagnostic[] {
  return survey.loops
    .filter(({ clashes }) => clashes.length > 0)
    .map((facts) => {
      const { loop, clashes } = facts;
      const remedy = remedyFor(clashes[0], "Check the order and the coordinates of the points.");
      const message = `Loop ${loop.tag} intersects itself: ${describeClashes(clashes, survey.extent)}. ${remedy}`;
      return reportOn(loop, "self-intersection", message, {
        ...loopFault(facts, survey),
        ...detailsOf(clashes, survey),
      });
    });
}

function reportHairlines(survey: Survey): Diagnostic[] {
  return survey.surfaces.flatMap(({ surface, hairlines }) =>
    hairlines.map((clash) => {
      const message =
        `${capitalise(describeClashes([clash], survey.extent))}, very near the end that they ` +
        "share. A mesh that is coarser there steps over the crossing, but a finer one cannot be " +
        "made. Move the points next to that end further apart.";
      return reportOn(clash.loops[0] ?? surface, "self-intersection", message, {
        ...detailsOf([clash], survey),
        severity: "warning",
      });
    }),
  );
}
