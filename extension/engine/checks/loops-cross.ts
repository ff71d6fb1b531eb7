import { type Diagnostic, diagnostic } from "../diagnostic";
import type { ModelCurve, ModelLoop, ModelSurface } from "../model";
import { type Clash, describeClashes, marksOf, remedyFor } from "./clashes";
import type { NestedRing } from "./nesting";
import type { Survey } from "./survey";
import { capitalise, formatPoint, MOST_LISTED, relate } from "./wording";

const KEEP_HOLES_CLEAR = "A hole must lie inside the outer loop and clear of other holes.";

export function checkCrossingLoops({ surfaces, extent }: Survey): Diagnostic[] {
  return surfaces.flatMap(({ surface, clashes, rings }) =>
    rings ? reportConflicts(surface, rings, extent) : reportClashes(surface, clashes, extent),
  );
}

/** One diagnostic for each pair of loops; embedded curves count together as one more party. */
function reportClashes(
  surface: ModelSurface,
  clashes: readonly Clash[],
  extent: number,
): Diagnostic[] {
  if (clashes.length === 0) return [];
  const loopOf = new Map<ModelCurve, ModelLoop>();
  for (const loop of surface.loops) for (const { curve } of loop.curves) loopOf.set(curve, loop);
  const byPair = new Map<string, Clash[]>();
  for (const clash of clashes) {
    const pair = `${loopOf.get(clash.first)?.tag} ${loopOf.get(clash.second)?.tag}`;
    byPair.set(pair, [...(byPair.get(pair) ?? []), clash]);
  }
  return [...byPair.values()].slice(0, MOST_LISTED).map((group) => {
    const { first, second } = group[0];
    const [one, other] = [loopOf.get(first), loopOf.get(second)];
    const [fault, advice] =
      one && other
        ? [
            `Loops ${one.tag} and ${other.tag} of surface ${surface.tag} intersect`,
            KEEP_HOLES_CLEAR,
          ]
        : [
            `A curve embedded in surface ${surface.tag} intersects ${one ? "its boundary" : "an embedded curve"}`,
            "Curves may meet only at end points that they share.",
          ];
    const message = `${fault}: ${describeClashes(group, extent)}. ${remedyFor(group[0], advice)}`;
    return diagnostic("loops-cross", surface.origin.range, message, {
      frame: surface.origin.frame,
      related: relate("curve", [first, second]),
      marks: marksOf(group),
      brokenSurfaces: [surface.tag],
    });
  });
}

function reportConflicts(
  surface: ModelSurface,
  rings: readonly NestedRing[],
  extent: number,
): Diagnostic[] {
  const culprit = rings.find(({ conflict }) => conflict);
  if (!culprit?.conflict) return [];
  const { loop } = culprit;
  const { other, repeats, point } = culprit.conflict;
  const parties =
    loop === other.loop ? `loop ${loop.tag}` : `loops ${loop.tag} and ${other.loop.tag}`;
  const message = repeats
    ? `Surface ${surface.tag} goes round the same curves twice, in ${parties}. List them once.`
    : `${capitalise(parties)} of surface ${surface.tag} cross${loop === other.loop ? "es itself" : ""} at shared points, on either side of ${formatPoint(point, extent)}. ${KEEP_HOLES_CLEAR}`;
  return [
    diagnostic("loops-cross", surface.origin.range, message, {
      frame: surface.origin.frame,
      related: relate("loop", [loop, other.loop]),
      marks: [{ x: point.x, y: point.y }],
      brokenSurfaces: [surface.tag],
    }),
  ];
}
