import { type Diagnostic, diagnostic } from "../diagnostic";
import { boundaryCurves, type ModelCurve, savedSurfaces } from "../model";
import type { Survey } from "./survey";
import { listTags, middleOf, MOST_LISTED, relate } from "./wording";

/** A file that names no curve has no boundary conditions to miss. */
export function checkUnnamedBoundaries({ model }: Survey): Diagnostic[] {
  const groups = model.physicalGroups.filter(({ dimension }) => dimension === 1);
  const named = new Set(groups.flatMap(({ members }) => members));
  if (named.size === 0) return [];
  const surfaces = savedSurfaces(model);
  const sideCounts = new Map<ModelCurve, number>();
  for (const curve of surfaces.flatMap(boundaryCurves)) {
    sideCounts.set(curve, (sideCounts.get(curve) ?? 0) + 1);
  }
  // A curve embedded in one surface and bounding another has triangles on both sides.
  for (const curve of surfaces.flatMap(({ embeddedCurves }) => embeddedCurves)) {
    if (sideCounts.has(curve)) sideCounts.set(curve, 2);
  }
  return surfaces.flatMap((surface) => {
    const unnamed = boundaryCurves(surface).filter(
      (curve) => sideCounts.get(curve) === 1 && !named.has(curve.tag),
    );
    if (unnamed.length === 0) return [];
    const [is, it] = unnamed.length === 1 ? ["is", "it"] : ["are", "them"];
    const message =
      `On the boundary of surface ${surface.tag}, ${listTags("curve", unnamed)} ${is} in no physical group, ` +
      `so a solver cannot set a condition there. Add ${it} to a Physical Curve.`;
    return diagnostic("unnamed-boundary", surface.origin.range, message, {
      frame: surface.origin.frame,
      related: relate("curve", unnamed),
      marks: unnamed.slice(0, MOST_LISTED).map(middleOf),
    });
  });
}
