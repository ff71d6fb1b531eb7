import type { Diagnostic } from "../diagnostic";
import type { ModelSurface } from "../model";
import { groupBy } from "./group-by";
import { describeClashes, detailsOf, remedyFor } from "./report/clashes";
import { capitalise, formatPoint, marksAt, MOST_LISTED, relate, reportOn } from "./report/wording";
import type { NestedRing } from "./survey/nesting";
import type { SurfaceClash, Survey } from "./survey/survey";

const KEEP_HOLES_CLEAR = "A hole must lie inside the outer loop and clear of other holes.";

export function checkCrossingLoops(survey: Survey): Diagnostic[] {
  return survey.surfaces.flatMap(({ surface, clashes, rings }) =>
    rings ? reportConflicts(surface, rings, survey) : reportClashes(surface, clashes, survey),
  );
}

/** One diagnostic for each pair of loops. */
function reportClashes(
  surface: ModelSurface,
  clashes: readonly SurfaceClash[],
  survey: Survey,
): Diagnostic[] {
  const byPair = groupBy(
    clashes.filter(({ loops }) => loops.every(Boolean)),
    ({ loops }) => loops.map((loop) => loop?.tag).join(" and "),
  );
  return [...byPair].slice(0, MOST_LISTED).map(([pair, group]) => {
    const message =
      `Loops ${pair} of surface ${surface.tag} intersect: ` +
      `${describeClashes(group, survey.extent)}. ${remedyFor(group[0], KEEP_HOLES_CLEAR)}`;
    return reportOn(surface, "loops-cross", message, {
      ...detailsOf(group, survey),
      brokenSurfaces: [surface.tag],
    });
  });
}

function reportConflicts(
  surface: ModelSurface,
  rings: readonly NestedRing[],
  { extent }: Survey,
): Diagnostic[] {
  const culprit = rings.find(({ conflict }) => conflict);
  if (!culprit?.conflict) return [];
  const { loop } = culprit;
  const { other, repeats, point } = culprit.conflict;
  const [parties, cross] =
    loop === other.loop
      ? [`loop ${loop.tag}`, "crosses itself"]
      : [`loops ${loop.tag} and ${other.loop.tag}`, "cross"];
  const message = repeats
    ? `Surface ${surface.tag} goes round the same curves twice, in ${parties}. List them once.`
    : `${capitalise(parties)} of surface ${surface.tag} ${cross} at shared points, on either side of ${formatPoint(point, extent)}. ${KEEP_HOLES_CLEAR}`;
  return [
    reportOn(surface, "loops-cross", message, {
      related: relate("loop", [loop, other.loop]),
      marks: marksAt([point]),
      brokenSurfaces: [surface.tag],
    }),
  ];
}
