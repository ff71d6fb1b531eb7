import type { Diagnostic } from "../diagnostic";
import { type Model, type ModelSurface, savedSurfaces } from "../model";
import { createSizing, TRIANGLE_LIMIT } from "../sizing";
import { ALGORITHM_BY_NAME } from "./algorithms";
import type { SurfaceTask } from "./algorithms/algorithm";
import { framedSurfaces, structure } from "./algorithms/structured/structured";
import { assemble, type Turn } from "./assemble";
import { triangulateOutlines } from "./boundary/conform";
import { Divisions } from "./boundary/divisions";
import { strayCurves } from "./boundary/stray-curves";
import { sizeOutline } from "./boundary/vertex-sizes";
import { explainFailure, nothingToMesh, requireWorkableExtent, tooManyTriangles } from "./failures";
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

/** Meshes the saved surfaces of a model that has passed its checks. Never throws. */
export function meshModel(model: Model, settings: MeshSettings = {}): MeshResult {
  const surfaces = savedSurfaces(model).filter(({ tag }) => !settings.skipSurfaces?.has(tag));
  try {
    if (surfaces.length === 0) throw nothingToMesh(model);
    surfaces.forEach(requireWorkableExtent);
    return meshSurfaces(model, surfaces, settings);
  } catch (error) {
    return { mesh: undefined, diagnostics: [explainFailure(error, model, surfaces)] };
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
  const checkpointFor = tally(surfaces.length, onProgress);
  const tasks: SurfaceTask[] = [];
  const outlined = triangulateOutlines(surfaces, divisions);
  const strays = strayCurves(outlined);
  const parts = outlined.map((part) => {
    const { surface } = part.outline;
    const checkpoint = checkpointFor(surface);
    const boundarySizes = sizeOutline(part, sizing);
    const grid = framed.has(surface) ? structure(part, divisions, checkpoint) : undefined;
    if (grid instanceof Triangulation) return { ...part, mesh: grid };
    if (grid) diagnostics.push(grid);
    tasks.push({ ...part, boundarySizes, field: sizing.inSurface(surface), options, checkpoint });
    return part;
  });
  const { fill, improve } = ALGORITHM_BY_NAME[options.algorithm];
  const turns: Turn[] = [];
  fill({ tasks, surfaces, divisions, turns });
  if (options.optimize !== "none") {
    for (const { mesh } of tasks) improve(mesh, options, surfaces.length);
  }
  return { mesh: assemble(parts, divisions, turns, strays), diagnostics };
}

/** Makes each surface's checkpoint, which adds its share to the progress and to the triangles. */
function tally(
  surfaceCount: number,
  onProgress: MeshSettings["onProgress"],
): (surface: ModelSurface) => SurfaceTask["checkpoint"] {
  let triangles = 0;
  let begun = 0;
  let progress = 0;
  return (surface) => {
    let counted: number | undefined;
    let place = 0;
    return (made, expected) => {
      if (counted === undefined) place = begun++;
      triangles += Math.max(made, expected) - (counted ?? 0);
      counted = Math.max(made, expected);
      if (triangles > TRIANGLE_LIMIT) throw tooManyTriangles(surface);
      progress = Math.max(progress, (place + Math.min(made / expected || 0, 1)) / surfaceCount);
      onProgress?.(progress);
    };
  };
}
