import type { Diagnostic } from "../diagnostic";
import { describeClashes, detailsOf, remedyFor } from "./report/clashes";
import { loopFault } from "./report/loop-fault";
import { reportOn } from "./report/wording";
import type { Survey } from "./survey/survey";

export function checkSelfIntersections(survey: Survey): Diagnostic[] {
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
