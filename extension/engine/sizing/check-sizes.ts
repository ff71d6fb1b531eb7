import { type Diagnostic, diagnostic, DiagnosticError } from "../diagnostic";
import { type Model, type ModelSurface, savedSurfaces } from "../model";
import { createSizing, type ModelSizing } from "./create-sizing";
import { TriangleEstimator } from "./estimate/triangle-count";
import { LIMIT_ADVICE, roughCount } from "./messages";
import { TRIANGLE_LIMIT } from "./sizing";

/**
 * The faults in a model's sizes that show without meshing: in the options and the fields in use, at
 * samples of the surfaces, and in the estimated number of triangles. At most one is an error,
 * since one bad size usually reaches many curves.
 */
export function checkSizes(
  model: Model,
  surfaces: readonly ModelSurface[] = savedSurfaces(model),
): Diagnostic[] {
  let sizing: ModelSizing | undefined;
  try {
    sizing = createSizing(model);
    return [...sizing.warnings, ...checkTriangleCount(surfaces, sizing)];
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    return [...(sizing?.warnings ?? []), error.diagnostic];
  }
}

/** Errs low. The sizes must have passed `checkSizes`. */
export function estimateTriangleCount(
  model: Model,
  surfaces: readonly ModelSurface[] = savedSurfaces(model),
): number {
  const estimator = new TriangleEstimator(model, createSizing(model));
  return surfaces.reduce((total, surface) => total + estimator.estimate(surface), 0);
}

function checkTriangleCount(surfaces: readonly ModelSurface[], sizing: ModelSizing): Diagnostic[] {
  const estimator = new TriangleEstimator(sizing.model, sizing);
  let total = 0;
  let largest: { surface: ModelSurface; count: number } | undefined;
  for (const surface of surfaces) {
    const count = estimateOrBlame(estimator, surface);
    if (count > (largest?.count ?? 0)) largest = { surface, count };
    total += count;
    if (largest && total > TRIANGLE_LIMIT) {
      const { tag, origin } = largest.surface;
      const message =
        largest.count > TRIANGLE_LIMIT
          ? `Surface ${tag} would need about ${roughCount(largest.count)} triangles; ${LIMIT_ADVICE}`
          : `Surface ${tag} would need about ${roughCount(largest.count)} triangles, and with the others ${roughCount(total)} or more; ${LIMIT_ADVICE}`;
      return [diagnostic("limit-exceeded", origin.range, message, { frame: origin.frame })];
    }
  }
  return [];
}

/** A curve that is too fine is reported at its surface, like any other mesh that is too fine. */
function estimateOrBlame(estimator: TriangleEstimator, surface: ModelSurface): number {
  try {
    return estimator.estimate(surface);
  } catch (error) {
    if (!(error instanceof DiagnosticError) || error.diagnostic.code !== "limit-exceeded")
      throw error;
    const { range, frame } = surface.origin;
    const related = [{ range: error.diagnostic.range, message: "This asks for the segments." }];
    throw new DiagnosticError({ ...error.diagnostic, range, frame, related });
  }
}
