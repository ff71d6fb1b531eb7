import type { Diagnostic } from "../diagnostic";
import { formatPoint, itOrThem, listTagsWith, marksOn, relate, reportOn } from "./report/wording";
import { outerLoopOf } from "./survey/nesting";
import type { Survey } from "./survey/survey";

export function checkHolesOutside({ surfaces, extent }: Survey): Diagnostic[] {
  return surfaces.flatMap(({ surface, rings = [] }) => {
    const outer = outerLoopOf(rings);
    if (!outer || rings.some(({ conflict }) => conflict)) return [];
    const strays = rings.filter(({ enclosed, loop }) => !enclosed && loop !== outer);
    if (strays.length === 0) return [];
    const holes = [...new Set(strays.map(({ loop }) => loop))];
    const marks = marksOn(strays.map(({ ring }) => ring[0].curve));
    const message =
      `In surface ${surface.tag}, ${listTagsWith("loop", holes, ["lies", "lie"])} outside the ` +
      `outer loop ${outer.tag}, at ${formatPoint(marks[0], extent)}. ` +
      `Move ${itOrThem(holes)} inside to cut a hole, or use a separate surface.`;
    return reportOn(surface, "hole-outside", message, {
      related: relate("loop", [outer, ...holes]),
      marks,
      brokenSurfaces: [surface.tag],
    });
  });
}
