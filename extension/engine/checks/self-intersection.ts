import { type Diagnostic, diagnostic } from "../diagnostic";
import { describeClashes, marksOf, remedyFor } from "./clashes";
import { loopFault } from "./loop-fault";
import type { Survey } from "./survey";
import { relate } from "./wording";

export function checkSelfIntersections(survey: Survey): Diagnostic[] {
  return survey.loops
    .filter(({ clashes }) => clashes.length > 0)
    .map((facts) => {
      const { loop, clashes } = facts;
      const [clash] = clashes;
      const remedy = remedyFor(clash, "Check the order and the coordinates of the points.");
      const message = `Loop ${loop.tag} intersects itself: ${describeClashes(clashes, survey.extent)}. ${remedy}`;
      return diagnostic("self-intersection", loop.origin.range, message, {
        ...loopFault(facts, survey),
        related: relate("curve", [clash.first, clash.second]),
        marks: marksOf(clashes),
      });
    });
}
