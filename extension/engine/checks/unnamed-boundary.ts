import type { Diagnostic, QuickFix } from "../diagnostic";
import { boundaryCurves, type ModelCurve, savedSurfaces } from "../model";
import { addGroup, membersOf } from "./physical-groups";
import { formatPoint, itOrThem, listTagsWith, marksOn, relate, reportOn } from "./report/wording";
import { writeTags } from "./script/tag-lists";
import type { Domain } from "./survey/domain";
import type { Survey } from "./survey/survey";

/** A file that names no curve has no boundary conditions to miss. */
export function checkUnnamedBoundaries(survey: Survey, { encounters }: Domain): Diagnostic[] {
  const { model, extent } = survey;
  const named = membersOf(model, 1);
  if (named.size === 0) return [];
  const surfaces = savedSurfaces(model);
  const sideCounts = new Map<ModelCurve, number>();
  for (const curve of surfaces.flatMap(boundaryCurves)) {
    sideCounts.set(curve, (sideCounts.get(curve) ?? 0) + 1);
  }
  // A curve embedded in one surface and bounding another has triangles on both sides, and the
  // curves along a crack are reported as unjoined.
  const inner = [
    ...surfaces.flatMap(({ embeddedCurves }) => embeddedCurves),
    ...encounters.flatMap(({ kind, first, second }) => (kind === "overlap" ? [first, second] : [])),
  ];
  for (const curve of inner) sideCounts.delete(curve);
  const isUnnamed = (curve: ModelCurve): boolean =>
    sideCounts.get(curve) === 1 && !named.has(curve.tag);
  const fixes = nameCurves([...sideCounts.keys()].filter(isUnnamed), survey);
  return surfaces.flatMap((surface) => {
    const unnamed = boundaryCurves(surface).filter(isUnnamed);
    if (unnamed.length === 0) return [];
    const marks = marksOn(unnamed);
    const message =
      `On the boundary of surface ${surface.tag}, ${listTagsWith("curve", unnamed, ["is", "are"])} ` +
      `in no physical group, so a solver cannot set a condition there, as at ${formatPoint(marks[0], extent)}. ` +
      `Add ${itOrThem(unnamed)} to a Physical Curve.`;
    return reportOn(surface, "unnamed-boundary", message, {
      related: relate("curve", unnamed),
      marks,
      fixes,
    });
  });
}

function nameCurves(curves: readonly ModelCurve[], survey: Survey): QuickFix[] {
  const names = curves.flatMap((curve) => survey.script.nameOf("Curve", curve) ?? []);
  if (curves.length === 0 || names.length < curves.length) return [];
  return addGroup("Curve", "boundary", `{${writeTags(names)}}`, survey);
}
