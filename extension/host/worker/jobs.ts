import type { Problem } from "../../../webview/protocol";
import {
  analyse,
  hasErrors,
  meshModel,
  summariseQuality,
  type Diagnostic,
  type FileReader,
  type Mesh,
  type Model,
} from "../../engine";
import { exportMesh } from "../../node/export-mesh";
import { createFileReader } from "../../node/file-reader";
import type {
  ExportRequest,
  ExportResult,
  JobEvent,
  JobName,
  Jobs,
  PreviewRequest,
  PreviewResult,
  Sources,
} from "./protocol";

export interface JobContext {
  readonly emit: (event: JobEvent) => void;
  readonly progress: (fraction: number) => void;
  /** Until this resolves the thread may be killed at any moment; after, the signal cancels. */
  readonly beginWriting: () => Promise<AbortSignal>;
}

type Job<Name extends JobName> = (
  request: Jobs[Name]["request"],
  context: JobContext,
) => Jobs[Name]["result"] | Promise<Jobs[Name]["result"]>;

export const JOBS: { [Name in JobName]: Job<Name> } = { preview: previewJob, export: exportJob };

/** The part of an export's progress bar that meshing fills. */
const MESHING_SHARE = 0.7;

function previewJob({ sources }: PreviewRequest, context: JobContext): PreviewResult {
  const started = performance.now();
  const { mesh, problems } = meshSources(sources, context);
  const milliseconds = performance.now() - started;
  return { meshed: mesh && { mesh, quality: summariseQuality(mesh), milliseconds }, problems };
}

async function exportJob(request: ExportRequest, context: JobContext): Promise<ExportResult> {
  const { model, mesh, problems } = meshSources(request.sources, {
    ...context,
    progress: (fraction) => context.progress(MESHING_SHARE * fraction),
  });
  if (!mesh) return { written: undefined, problems };
  const { notes } = await exportMesh({
    model,
    mesh,
    format: request.format,
    path: request.path,
    signal: await context.beginWriting(),
    onProgress: (fraction) => context.progress(MESHING_SHARE + (1 - MESHING_SHARE) * fraction),
  });
  return { written: { triangleCount: mesh.triangles.length / 3, notes }, problems };
}

function meshSources(
  { path, unsaved, confinedTo }: Sources,
  context: JobContext,
): { model: Model; mesh: Mesh | undefined; problems: Problem[] } {
  const files = createFileReader({ overlay: (each) => unsaved.get(each), confinedTo });
  const paths = new Set<string>();
  const reader: FileReader = {
    resolve: (name, from) => files.resolve(name, from),
    read(each) {
      paths.add(each);
      return files.read(each);
    },
  };
  const { model, diagnostics, output } = analyse(path, reader);
  context.emit({ type: "evaluated", paths: [...paths], output });
  if (hasErrors(diagnostics)) return { model, mesh: undefined, problems: toProblems(diagnostics) };

  const meshing = meshModel(model, { onProgress: context.progress });
  return {
    model,
    mesh: hasErrors(meshing.diagnostics) ? undefined : meshing.mesh,
    problems: toProblems([...diagnostics, ...meshing.diagnostics]),
  };
}

function toProblems(diagnostics: readonly Diagnostic[]): Problem[] {
  return (["error", "warning"] as const).flatMap((severity) =>
    diagnostics
      .filter((each) => each.severity === severity)
      .map(({ message, range: { file, start, end } }) => ({
        severity,
        message,
        location: { path: file.path, start: file.locate(start), end: file.locate(end) },
      })),
  );
}
