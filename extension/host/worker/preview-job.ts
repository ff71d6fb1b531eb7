import { hasErrors, meshModel, summariseQuality } from "../../engine";
import { analyseSources, toProblems } from "./analyse-sources";
import type { JobContext, PreviewRequest, PreviewResult } from "./protocol";

export function previewJob({ sources }: PreviewRequest, context: JobContext): PreviewResult {
  const started = performance.now();
  const { model, diagnostics, paths, output } = analyseSources(sources);
  context.emit({ type: "evaluated", paths, output });
  if (hasErrors(diagnostics)) return { meshed: undefined, problems: toProblems(diagnostics) };
  const { mesh, diagnostics: remarks } = meshModel(model, { onProgress: context.progress });
  const milliseconds = performance.now() - started;
  const problems = toProblems([...diagnostics, ...remarks]);
  return { meshed: mesh && { mesh, quality: summariseQuality(mesh), milliseconds }, problems };
}
