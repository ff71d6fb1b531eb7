import type { Diagnostic, DiagnosticCode } from "../../diagnostic";
import { groupBy } from "../group-by";
import type { Clash } from "../survey/clashes";
import type { Survey } from "../survey/survey";
import { describeClashes, detailsOf, remedyFor } from "./clashes";
import { relate, reportOn } from "./wording";

/**
 * One error for each embedded curve that has clashes of the chosen kind. Of two embedded curves,
 * the later takes the blame.
 */
export function embeddedFaults(
  survey: Survey,
  code: DiagnosticCode,
  isChosen: (clash: Clash) => boolean,
  advice: string,
): Diagnostic[] {
  return survey.surfaces.flatMap(({ surface, clashes }) => {
    const chosen = clashes.filter((clash) => !clash.loops[1] && isChosen(clash));
    return Array.from(
      groupBy(chosen, ({ second }) => second),
      ([curve, group]) => {
        const [{ first }] = group;
        const message =
          `Curve ${curve.tag} cannot be embedded in surface ${surface.tag}: ` +
          `${describeClashes(group, survey.extent)}. ${remedyFor(group[0], advice)}`;
        return reportOn(curve, code, message, {
          ...detailsOf(group, survey),
          related: [...relate("curve", [first]), ...relate("surface", [surface])],
          brokenSurfaces: [surface.tag],
        });
      },
    );
  });
}
