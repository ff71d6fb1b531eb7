import { type Diagnostic, diagnostic } from "../diagnostic";
import { ringArea } from "../geometry";
import type { ModelLoop } from "../model";
import { outerLoopOf } from "./nesting";
import type { Survey } from "./survey";
import { middleOf, relate } from "./wording";

/** Only outer loops that the user wrote: holes may run either way. */
export function checkClockwiseLoops({ surfaces }: Survey): Diagnostic[] {
  const judged = new Set<ModelLoop>();
  return surfaces.flatMap(({ surface, rings = [] }) => {
    const loop = outerLoopOf(rings);
    if (!loop || loop.origin.derived || judged.has(loop)) return [];
    judged.add(loop);
    const outermost = rings.filter((ring) => ring.loop === loop && !ring.enclosed);
    if (!(outermost.reduce((area, { ring }) => area + ringArea(ring), 0) < 0)) return [];
    const message =
      `Loop ${loop.tag}, the outer boundary of surface ${surface.tag}, runs clockwise. ` +
      "Meshfront's triangles are always counter-clockwise, but Gmsh's follow a surface's first loop. " +
      "To turn it, list its curves in reverse with opposite signs.";
    return diagnostic("clockwise-loop", loop.origin.range, message, {
      frame: loop.origin.frame,
      related: relate("surface", [surface]),
      marks: [middleOf(outermost[0].ring[0].curve)],
    });
  });
}
