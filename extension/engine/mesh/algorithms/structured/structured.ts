/** Which transfinite surfaces get a grid, and the warning for each that cannot. */
import { type Diagnostic, diagnostic, DiagnosticError } from "../../../diagnostic";
import { type Model, type ModelSurface, savedSurfaces } from "../../../model";
import { createSizing } from "../../../sizing";
import type { OutlinedSurface } from "../../boundary/conform";
import { Divisions } from "../../boundary/divisions";
import type { Triangulation } from "../../triangulation/triangulation";
import type { SurfaceTask } from "../algorithm";
import { type Frame, frameOf } from "./frame";
import { meshGrid } from "./grid";

/** The faults that show without meshing: in a surface's corners, or its sides' node counts. */
export function checkGrids(model: Model): Diagnostic[] {
  const surfaces = savedSurfaces(model).filter(({ transfinite }) => transfinite);
  if (surfaces.length === 0) return [];
  try {
    const divisions = new Divisions(createSizing(model), model.options);
    return surfaces.flatMap((surface) => {
      const frame = dividedFrame(surface, divisions);
      return typeof frame === "string" ? unstructured(surface, frame) : [];
    });
  } catch (error) {
    if (error instanceof DiagnosticError) return [error.diagnostic];
    throw error;
  }
}

/** The transfinite surfaces that `checkGrids` passes. Call before any curve is divided further. */
export function framedSurfaces(
  surfaces: readonly ModelSurface[],
  divisions: Divisions,
): Set<ModelSurface> {
  return new Set(
    surfaces.filter(
      (surface) => surface.transfinite && typeof dividedFrame(surface, divisions) !== "string",
    ),
  );
}

/** The grid of one of the `framedSurfaces`, or the warning that it has none. */
export function structure(
  part: OutlinedSurface,
  divisions: Divisions,
  checkpoint: SurfaceTask["checkpoint"],
): Triangulation | Diagnostic {
  const { surface } = part.outline;
  const frame = dividedFrame(surface, divisions);
  if (typeof frame === "string") {
    return unstructured(surface, `a curve that comes close to another needs more nodes: ${frame}`);
  }
  return (
    meshGrid(part, frame, divisions, checkpoint) ??
    unstructured(surface, "the grid would fold over; cut the surface into more nearly convex parts")
  );
}

function dividedFrame(surface: ModelSurface, divisions: Divisions): Frame | string {
  return frameOf(surface, (curve) => divisions.of(curve).nodes.length - 1);
}

function unstructured(surface: ModelSurface, reason: string): Diagnostic {
  const { range, frame } = (surface.transfinite ?? surface).origin;
  const message = `Surface ${surface.tag} gets unstructured triangles, because ${reason}.`;
  return diagnostic("unstructured-surface", range, message, { frame });
}
