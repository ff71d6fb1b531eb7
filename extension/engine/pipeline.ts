import {
  brokenSurfacesOf,
  checkModel,
  limitEachCode,
  mergeRepeats,
  Recorder,
  Script,
  Silencers,
  withFactoryFix,
  withRun,
} from "./checks";
import { type Diagnostic, hasErrors } from "./diagnostic";
import { readModel, type ReadSettings } from "./language";
import { checkGrids } from "./mesh";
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
  /** Tags of the surfaces that cannot be meshed. The others can, even if there are errors. */
  readonly brokenSurfaces: ReadonlySet<number>;
  /** What the script printed. */
  readonly output: string[];
}

/** Everything short of meshing: runs a file and judges its geometry and sizes. */
export function analyse(
  path: string,
  reader: FileReader,
  settings: AnalysisSettings = {},
): Analysis {
  const recorder = new Recorder();
  const observer = recorder.alongside(settings.observer);
  const read = readModel(path, reader, { ...settings, observer });
  const script = new Script(read, recorder);
  const fileOptions = read.model.options;
  const model = { ...read.model, options: applyOverrides(fileOptions, settings.overrides ?? {}) };

  const ofGeometry = checkModel(model, script);
  const ofSizes = checkSoundPart(model, brokenSurfacesOf(ofGeometry));
  const silencers = new Silencers(read.trees);
  const diagnostics = silencers.apply([
    ...read.diagnostics.map((found) => withRun(withFactoryFix(found, script))),
    // After a failed statement the sizes may not be those that were meant.
    ...mergeRepeats([...ofGeometry, ...(script.isWhole ? ofSizes : [])].map(withRun)),
    ...silencers.checkCodes(),
  ]);
  return {
    model,
    fileOptions,
    diagnostics: limitEachCode(diagnostics),
    brokenSurfaces: hasErrors(ofSizes)
      ? new Set(model.surfaces.keys())
      : brokenSurfacesOf(ofGeometry),
    output: read.output,
  };
}

/** Sizes are sampled over the surfaces, and a broken one has no inside. */
function checkSoundPart(model: Model, broken: ReadonlySet<number>): Diagnostic[] {
  const surfaces = new Map([...model.surfaces].filter(([tag]) => !broken.has(tag)));
  const sound = { ...model, surfaces };
  // A field may name a surface that was left out here.
  const found = checkSizes(sound).filter(
    ({ code }) => broken.size === 0 || code !== "undefined-entity",
  );
  return hasErrors(found) ? found : [...found, ...checkGrids(sound)];
}
