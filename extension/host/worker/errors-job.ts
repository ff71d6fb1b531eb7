import type { Solution } from "../../../webview/protocol";
import { measureErrors } from "../../engine";
import { analyseSources } from "./analyse-sources";
import type { ErrorsRequest, JobContext } from "./protocol";

const ONLY_ROUNDING = "The scheme is exact for this solution: only rounding is left.";

/** Solves a problem on a mesh that the preview shows. */
export function errorsJob({ sources, mesh, choice }: ErrorsRequest, context: JobContext): Solution {
  const { model } = analyseSources(sources);
  const settings = { ...choice, onProgress: context.progress };
  const { errors, diagnostics } = measureErrors(model, mesh, settings);
  if (!errors) return { failure: diagnostics[0].message };
  return errors.isRounding ? { failure: ONLY_ROUNDING } : { errors };
}
