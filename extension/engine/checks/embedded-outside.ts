import type { Diagnostic } from "../diagnostic";
import { joinedShape, pointsOnCurves, toleranceFor, type Vector } from "../geometry";
import { boundaryCurves, type Entity } from "../model";
import { capitalise, formatPoint, marksAt, relate, reportOn } from "./report/wording";
import type { Domain, Patch } from "./survey/domain";
import { probeOn } from "./survey/nesting";
import type { Survey } from "./survey/survey";

interface Probe extends Vector {
  readonly noun: string;
  readonly entity: Entity;
}

export function checkEmbeddedOutside({ extent }: Survey, { patches }: Domain): Diagnostic[] {
  return patches.items.flatMap((patch) =>
    straysOf(patch).map((probe) => {
      const { noun, entity } = probe;
      const message =
        `${capitalise(noun)} ${entity.tag} is embedded in surface ${patch.surface.tag}, but at ` +
        `${formatPoint(probe, extent)} it lies outside that surface or in a hole, so it is left ` +
        "out of the mesh. Move it, or embed it in the surface that holds it.";
      return reportOn(entity, "embedded-outside", message, {
        related: relate("surface", [patch.surface]),
        marks: marksAt([probe]),
      });
    }),
  );
}

/** An embedded curve crosses no boundary, so one point of it tells its side. */
function straysOf(patch: Patch): Probe[] {
  const { surface, region } = patch;
  const outside = [
    ...surface.embeddedPoints.map((entity) => ({
      x: entity.x,
      y: entity.y,
      noun: "point",
      entity,
    })),
    ...surface.embeddedCurves.map((entity) => ({ ...probeOn(entity), noun: "curve", entity })),
  ].filter((probe) => !region.contains(probe));
  if (outside.length === 0) return [];
  const boundary = boundaryCurves(surface).map(joinedShape);
  const onBoundary = pointsOnCurves(outside, boundary, toleranceFor(patch));
  return outside.filter((probe) => !onBoundary.has(probe));
}
