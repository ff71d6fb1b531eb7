import type { Diagnostic } from "../diagnostic";
import type { ModelLoop, ModelSurface } from "../model";
import { cutHole, hostOf, MOST_HOLE_SEARCHES } from "./cut-hole";
import { formatPoint, listTags, marksAt, relate, reportOn } from "./report/wording";
import type { Domain } from "./survey/domain";
import { outerLoopOf } from "./survey/nesting";
import type { Survey } from "./survey/survey";

export function checkOverlappingSurfaces(survey: Survey, domain: Domain): Diagnostic[] {
  if (domain.overlaps.size === 0) return [];
  const outerLoops = new Map(
    survey.surfaces.map(({ surface, rings = [] }) => [surface, outerLoopOf(rings)]),
  );
  let searches = 0;
  const forgottenHoles = (surfaces: readonly ModelSurface[]): ForgottenHole[] =>
    surfaces.flatMap((inner) => {
      const loop = outerLoops.get(inner);
      const host = loop && searches++ < MOST_HOLE_SEARCHES && hostOf(loop, domain);
      return host && surfaces.includes(host) ? { loop, host } : [];
    });
  return Array.from(domain.overlaps, ([surface, places]) => {
    const others = [...places.keys()];
    const marks = marksAt([...places.values()]);
    const holes = forgottenHoles([surface, ...others]);
    const advice =
      holes.length === 0 || holes[0].host.origin.derived || holes[0].loop.origin.derived
        ? "Cut one out of the other, as a hole or with a boolean operation."
        : `List loop ${holes[0].loop.tag} as a hole of surface ${holes[0].host.tag}.`;
    const message =
      `Surface ${surface.tag} overlaps ${listTags("surface", others)} near ` +
      `${formatPoint(marks[0], survey.extent)}, so that area is meshed twice. ${advice}`;
    return reportOn(surface, "surfaces-overlap", message, {
      related: relate("surface", others),
      marks,
      fixes: holes.flatMap(({ loop, host }) => cutHole(loop, host, survey.script)),
    });
  });
}

interface ForgottenHole {
  readonly loop: ModelLoop;
  readonly host: ModelSurface;
}
