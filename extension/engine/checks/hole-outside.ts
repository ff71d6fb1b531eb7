import { type Diagnostic, diagnostic } from "../diagnostic";
import { outerLoopOf } from "./nesting";
import type { Survey } from "./survey";
import { formatPoint, listTags, middleOf, MOST_LISTED, relate } from "./wording";

export function checkHolesOutside({ surfaces, extent }: Survey): Diagnostic[] {
  return surfaces.flatMap(({ surface, rings = [] }) => {
    const outer = outerLoopOf(rings);
    if (!outer || rings.some(({ conflict }) => conflict)) return [];
    const strays = rings.filter(({ enclosed, loop }) => !enclosed && loop !== outer);
    if (strays.length === 0) return [];
    const holes = [...new Set(strays.map(({ loop }) => loop))];
    const marks = strays.slice(0, MOST_LISTED).map(({ ring }) => middleOf(ring[0].curve));
    const [lies, it] = holes.length === 1 ? ["lies", "it"] : ["lie", "them"];
    const message =
      `In surface ${surface.tag}, ${listTags("loop", holes)} ${lies} outside the outer loop ${outer.tag}, ` +
      `at ${formatPoint(marks[0], extent)}. Move ${it} inside to cut a hole, or use a separate surface.`;
    return diagnostic("hole-outside", surface.origin.range, message, {
      frame: surface.origin.frame,
      related: relate("loop", [outer, ...holes]),
      marks,
      brokenSurfaces: [surface.tag],
    });
  });
}
