import type { Problem } from "../../../webview/protocol";
import { hasErrors, studyAccuracy } from "../../engine";
import { analyseSources, toProblems } from "./analyse-sources";
import type { JobContext, StudyRequest } from "./protocol";

/** The levels go out as events. Gives the errors that kept any from being measured. */
export function studyJob({ sources, settings }: StudyRequest, context: JobContext): Problem[] {
  const sizeFactor = settings.sizeFactor * (sources.overrides?.sizeFactor ?? 1);
  const overrides = { ...sources.overrides, sizeFactor };
  const analysis = analyseSources({ ...sources, overrides });
  const { diagnostics } = hasErrors(analysis.diagnostics)
    ? analysis
    : studyAccuracy(analysis.model, settings, {
        onProgress: context.progress,
        onLevel: (algorithm, level) => context.emit({ type: "level", algorithm, level }),
      });
  return toProblems(diagnostics).filter(({ severity }) => severity === "error");
}
