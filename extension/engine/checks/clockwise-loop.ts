import type { Diagnostic, QuickFix } from "../diagnostic";
import { ringArea } from "../geometry";
import type { ModelLoop, ModelSurface } from "../model";
import { marksOn, relate, reportOn } from "./report/wording";
import { textOf } from "./script/edits";
import type { Script } from "./script/script";
import { negated, reversed } from "./script/tag-lists";
import { type NestedRing, outerLoopOf } from "./survey/nesting";
import type { Survey } from "./survey/survey";

/** Only outer loops that the user wrote, and has not turned already: holes may run either way. */
export function checkClockwiseLoops({ surfaces, script }: Survey): Diagnostic[] {
  const clockwise = new Map<ModelLoop, ModelSurface>();
  const sound: ModelLoop[] = [];
  for (const { surface, rings = [] } of surfaces) {
    const loop = outerLoopOf(rings);
    if (!loop || loop.origin.derived) continue;
    if (areaOf(loop, rings) < 0 && !surface.flipped) clockwise.set(loop, surface);
    else sound.push(loop);
  }
  // To reverse a statement that also makes sound loops would only move the fault.
  const mixed = new Set(sound.map(({ origin }) => origin.range));
  return Array.from(clockwise, ([loop, surface]) => {
    const message =
      `Loop ${loop.tag}, the outer boundary of surface ${surface.tag}, runs clockwise. ` +
      "Meshfront's triangles are always counter-clockwise, but Gmsh's follow a surface's first loop. " +
      "To turn it, list its curves in reverse with opposite signs.";
    return reportOn(loop, "clockwise-loop", message, {
      related: relate("surface", [surface]),
      marks: marksOn([loop.curves[0].curve]),
      fixes: mixed.has(loop.origin.range) ? [] : reverseLoop(loop, script),
    });
  });
}

function areaOf(loop: ModelLoop, rings: readonly NestedRing[]): number {
  return rings
    .filter((ring) => ring.loop === loop && !ring.enclosed)
    .reduce((area, { ring }) => area + ringArea(ring), 0);
}

/** Signs alone turn a loop, so items stay put where they have comments or cannot be reversed. */
function reverseLoop(loop: ModelLoop, script: Script): QuickFix[] {
  const items = script.itemsOf(loop);
  if (!items || loop.curves.some(({ curve }) => curve.tag === 0)) return [];
  const backwards = items.map(reversed).reverse();
  const mayReorder = !backwards.includes(undefined) && !/\/[/*]/.test(textOf(loop.origin.range));
  const texts = (mayReorder ? backwards : items.map(negated)).filter((text) => text !== undefined);
  if (texts.length < items.length) return [];
  const edits = items.map(({ range }, index) => ({ range, text: texts[index] }));
  return [{ title: "Reverse the loop", edits }];
}
