/** The fix for a loop that lies within a surface which does not list it. */
import type { QuickFix, TextEdit } from "../diagnostic";
import {
  diagonalOf,
  intersections,
  joinedShape,
  type Region,
  regionOf,
  ringsOf,
  startOf,
  toleranceFor,
} from "../geometry";
import type { ModelLoop, ModelSurface } from "../model";
import { insertAfter, insertLineAfter, removeStatement, textOf } from "./script/edits";
import type { Script } from "./script/script";
import type { Domain, Patch } from "./survey/domain";
import { probeOn } from "./survey/nesting";
import { curvesOf } from "./survey/survey";

/** Each search for a forgotten hole walks the surfaces around it, and a pile has thousands. */
export const MOST_HOLE_SEARCHES = 100;

/** The smallest surface that holds all of a sound loop's inside, clear of its own boundary. */
export function hostOf(loop: ModelLoop, { patches }: Domain): ModelSurface | undefined {
  const hole = regionOf(ringsOf(loop));
  const probe = probeOn(loop.curves[0].curve);
  const [host] = patches
    .near(hole.bounds)
    .filter(({ surface, region }) => !surface.loops.includes(loop) && region.contains(probe))
    .sort((one, other) => diagonalOf(one) - diagonalOf(other))
    .filter((patch) => diagonalOf(patch) > diagonalOf(hole.bounds));
  return host && isClearOf(host, loop, hole) ? host.surface : undefined;
}

function isClearOf(host: Patch, loop: ModelLoop, hole: Region): boolean {
  if (!ringsOf(loop).every(([step]) => host.region.contains(startOf(step)))) return false;
  const near = host.region.curvesNear(hole.bounds, toleranceFor(host));
  if (near.some((curve) => hole.contains(curve.pointAt(0)))) return false;
  const own = Array.from(curvesOf(loop), joinedShape);
  for (const { first, second } of intersections(own.concat(near))) {
    if (first < own.length && second >= own.length) return false;
  }
  return true;
}

export function cutHole(loop: ModelLoop, host: ModelSurface, script: Script): QuickFix[] {
  const name = script.nameOf("Curve Loop", loop);
  const last = script.itemsOf(host)?.at(-1);
  const definition = script.soleDefinitionOf("Surface", host);
  const { range } = host.origin;
  // A copy or a move of the surface would take the hole along.
  if (!name || !last || !definition || script.reshapes || !textOf(range).includes("{")) return [];
  const title = `Cut loop ${name} out of surface ${host.tag}`;
  const addition = insertAfter(last.range, `, ${name}`);
  if (script.isDefinedBefore("Curve Loop", loop, definition.time))
    return [{ title, edits: [addition] }];
  const edits = moveBelow(loop, host, addition, script);
  return edits ? [{ title, edits }] : [];
}

/** A surface can list only the loops before it, so it moves down if nothing between needs it. */
function moveBelow(
  loop: ModelLoop,
  host: ModelSurface,
  addition: TextEdit,
  script: Script,
): TextEdit[] | undefined {
  const [from, to] = [host.origin.range, loop.origin.range];
  const time = script.soleDefinitionOf("Curve Loop", loop)?.time;
  if (time === undefined || from.file !== to.file || from.start > to.start) return undefined;
  const between = from.file.text.slice(from.end, to.start);
  if (/\b(new\w+|If|Else|ElseIf|EndIf|Include|Merge|Call|SetFactory)\b|Surface\s*\{/.test(between))
    return undefined;
  if (script.referencesTo("Surface", host).some((mention) => mention.time < time)) return undefined;
  const isFixed = (item: { range: typeof from }): boolean =>
    /^-?[\d\s:]+$/.test(textOf(item.range));
  if (!script.nameOf("Surface", host) || !script.itemsOf(host)?.every(isFixed)) return undefined;
  const split = addition.range.start - from.start;
  const statement = textOf(from).slice(0, split) + addition.text + textOf(from).slice(split);
  return [removeStatement(from), insertLineAfter(to, statement)];
}
