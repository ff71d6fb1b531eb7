import { checkModel } from "./checks";
import { type Diagnostic, hasErrors } from "./diagnostic";
import { readModel, type ReadSettings } from "./language";
import type { Model } from "./model";
import { applyOverrides, type MeshOptions, type MeshOverrides } from "./options";
import { checkSizes } from "./sizing";
import type { FileReader } from "./source";

export interface AnalysisSettings extends ReadSettings {
  readonly overrides?: MeshOverrides;
}

export interface Analysis {
  readonly model: Model;
  /** The options as the file set them, before any override. */
  readonly fileOptions: MeshOptions;
  readonly diagnostics: Diagnostic[];
  /** What the script printed. */
  readonly output: string[];
}

/** Everything short of meshing: runs a file and judges its geometry and sizes. */
export function analyse(
  path: string,
  reader: FileReader,
  settings: AnalysisSettings = {},
): Analysis {
  const read = readModel(path, reader, settings);
  const model = {
    ...read.model,
    options: applyOverrides(read.model.options, settings.overrides ?? {}),
  };
  const diagnostics = [...read.diagnostics, ...checkModel(model)];
  // Sizes are sampled over the surfaces, which mean nothing until the rest is sound.
  if (!hasErrors(diagnostics)) diagnostics.push(...checkSizes(model));
  return { model, fileOptions: read.model.options, diagnostics, output: read.output };
}
