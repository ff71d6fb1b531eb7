import { errorsJob } from "./errors-job";
import { exportJob } from "./export-job";
import { overrideEdits } from "./override-edits";
import { previewJob } from "./preview-job";
import type { JobContext, JobName, Jobs } from "./protocol";
import { studyJob } from "./study-job";

type Job<Name extends JobName> = (
  request: Jobs[Name]["request"],
  context: JobContext,
) => Jobs[Name]["result"] | Promise<Jobs[Name]["result"]>;

export const JOBS: { [Name in JobName]: Job<Name> } = {
  preview: previewJob,
  errors: errorsJob,
  overrideEdits,
  export: exportJob,
  study: studyJob,
};
