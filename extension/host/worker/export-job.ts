import { hasErrors, meshModel } from "../../engine";
import { exportMesh } from "../../node/export-mesh";
import { analyseSources, toProblems } from "./analyse-sources";
import type { ExportRequest, ExportResult, JobContext } from "./protocol";

/** The part of an export's progress bar that meshing fills. */
const MESHING_SHARE = 0.7;

export async function exportJob(
  request: ExportRequest,
  context: JobContext,
): Promise<ExportResult> {
  const { model, diagnostics } = analyseSources(request.sources);
  if (hasErrors(diagnostics)) return { written: undefined, problems: toProblems(diagnostics) };

  const { mesh, diagnostics: remarks } = meshModel(model, {
    onProgress: (fraction) => context.progress(MESHING_SHARE * fraction),
  });
  const problems = toProblems([...diagnostics, ...remarks]);
  if (!mesh) return { written: undefined, problems };

  const { files, notes } = await exportMesh({
    model,
    mesh,
    format: request.format,
    path: request.path,
    signal: await context.beginWriting(),
    onProgress: (fraction) => context.progress(MESHING_SHARE + (1 - MESHING_SHARE) * fraction),
  });
  return { written: { triangleCount: mesh.triangles.length / 3, files, notes }, problems };
}
