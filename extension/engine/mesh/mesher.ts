import { type Diagnostic, diagnostic, DiagnosticError } from "../diagnostic";
import { type Model, type ModelSurface, savedSurfaces } from "../model";
import { createSizing, TRIANGLE_LIMIT } from "../sizing";
import { ALGORITHM_BY_NAME } from "./algorithms";
import { framedSurfaces, structure } from "./algorithms/structured/structured";
import { assemble } from "./assemble";
import { triangulateOutlines } from "./boundary/conform";
import { Divisions } from "./boundary/divisions";
import { sizeOutline } from "./boundary/vertex-sizes";
import { improve } from "./improve/improve";
import type { Mesh } from "./mesh";
import { Triangulation } from "./triangulation/triangulation";

export interface MeshSettings {
  /** Tags of surfaces to leave out, such as those that the checks found broken. */
  readonly skipSurfaces?: ReadonlySet<number>;
  readonly onProgress?: (fraction: number) => void;
}

export interface MeshResult {
  /** Missing when there is an error among the diagnostics. */
  readonly mesh: Mesh | undefined;
  readonly diagnostics: Diagnostic[];
}

/** Meshes the saved surfaces of a model that has passed its checks. */
export function meshModel(model: Model, settings: MeshSettings = {}): MeshResult {
  const surfaces = savedSurfaces(model).filter(({ tag }) => !settings.skipSurfaces?.has(tag));
  try {
    if (surfaces.length === 0) throw nothingToMesh(model);
    return meshSurfaces(model, surfaces, settings);
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    return { mesh: undefined, diagnostics: [error.diagnostic] };
  }
}

function meshSurfaces(
  model: Model,
  surfaces: ModelSurface[],
  { onProgress }: MeshSettings,
): MeshResult {
  const { options } = model;
  const sizing = createSizing(model);
  const divisions = new Divisions(sizing, options);
  const framed = framedSurfaces(surfaces, divisions);
  const diagnostics: Diagnostic[] = [];
  let finished = 0;
  const parts = triangulateOutlines(surfaces, divisions).map((part, index) => {
    const { surface } = part.outline;
    const checkpoint = (made: number, expected: number): void => {
      const total = finished + Math.max(made, expected);
      if (total > TRIANGLE_LIMIT) throw tooManyTriangles(surface);
      onProgress?.((index + Math.min(made / expected || 0, 1)) / surfaces.length);
    };
    sizeOutline(part, sizing);
    const grid = framed.has(surface) ? structure(part, divisions, checkpoint) : undefined;
    if (grid instanceof Triangulation) {
      finished += grid.triangleCount;
      return { ...part, mesh: grid };
    }
    if (grid) diagnostics.push(grid);
    ALGORITHM_BY_NAME[options.algorithm]({
      ...part,
      field: sizing.inSurface(surface),
      options,
      checkpoint,
    });
    improve(part.mesh, options.optimize);
    finished += part.mesh.triangleCount;
    return part;
  });
  return { mesh: assemble(parts, divisions), diagnostics };
}

function nothingToMesh({ files }: Model): DiagnosticError {
  const message = "There is no surface to mesh. Add one, such as Plane Surface(1) = {1};";
  return new DiagnosticError(
    diagnostic("no-surface", { file: files[0], start: 0, end: 0 }, message),
  );
}

function tooManyTriangles({ tag, origin }: ModelSurface): DiagnosticError {
  const message =
    `Surface ${tag} takes the mesh past the limit of ${TRIANGLE_LIMIT.toLocaleString("en")} ` +
    "triangles. Use larger sizes.";
  return new DiagnosticError(
    diagnostic("limit-exceeded", origin.range, message, { frame: origin.frame }),
  );
}
