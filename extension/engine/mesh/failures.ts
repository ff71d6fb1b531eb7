/** The ways in which meshing can refuse a model, each as a diagnostic. */
import { type Diagnostic, diagnostic, DiagnosticError } from "../diagnostic";
import { curveBounds, diagonalOf, unionOfBounds } from "../geometry";
import { boundaryCurves, type Model, type ModelSurface } from "../model";
import { TRIANGLE_LIMIT } from "../sizing";

/** The exact predicates take fourth powers of lengths, which must neither underflow nor overflow. */
const EXTENTS = { least: 1e-60, most: 1e60 };

export function requireWorkableExtent(surface: ModelSurface): void {
  const boxes = boundaryCurves(surface).map(({ shape }) => curveBounds(shape));
  const extent = diagonalOf(unionOfBounds(boxes));
  if (extent >= EXTENTS.least && extent <= EXTENTS.most) return;
  throw pastLimit(
    surface,
    `is ${extent.toPrecision(2)} across, but the limits are ${EXTENTS.least} and ${EXTENTS.most}. ` +
      "Draw it in other units, and set Mesh.ScalingFactor to scale the export.",
  );
}

export function tooManyTriangles(surface: ModelSurface): DiagnosticError {
  const limit = TRIANGLE_LIMIT.toLocaleString("en");
  return pastLimit(
    surface,
    `takes the mesh past the limit of ${limit} triangles. Use larger sizes.`,
  );
}

export function nothingToMesh(model: Model): DiagnosticError {
  const message = "There is no surface to mesh. Add one, such as Plane Surface(1) = {1};";
  return new DiagnosticError(diagnostic("no-surface", startOf(model), message));
}

/** What to tell the user of anything thrown while meshing these surfaces. */
export function explainFailure(
  error: unknown,
  model: Model,
  surfaces: readonly ModelSurface[],
): Diagnostic {
  if (error instanceof DiagnosticError) return error.diagnostic;
  const cause = error instanceof Error ? error.message : String(error);
  const message =
    `The ${model.options.algorithm} algorithm stopped: ${cause.replace(/\.$/, "")}. Unless memory ` +
    "ran out, this is a fault in Meshfront; another Mesh.Method may get past it.";
  const range = surfaces.length === 1 ? surfaces[0].origin.range : startOf(model);
  return diagnostic("meshing-failed", range, message);
}

function pastLimit({ tag, origin }: ModelSurface, predicate: string): DiagnosticError {
  const details = { frame: origin.frame };
  return new DiagnosticError(
    diagnostic("limit-exceeded", origin.range, `Surface ${tag} ${predicate}`, details),
  );
}

function startOf({ files }: Model): Diagnostic["range"] {
  return { file: files[0], start: 0, end: 0 };
}
