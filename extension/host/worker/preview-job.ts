import type { FileChoices, Picture } from "../../../webview/protocol";
import {
  estimateTriangleCount,
  hasErrors,
  meshModel,
  savedSurfaces,
  summariseQuality,
  type Analysis,
  type Diagnostic,
  type Mesh,
} from "../../engine";
import { analyseSources, toProblems } from "./analyse-sources";
import { drawModel } from "./draw-model";
import type { JobContext, PreviewRequest, PreviewResult } from "./protocol";
import { StatementIndex } from "./statement-index";

interface Outcome extends Pick<Picture, "withheldTriangles"> {
  readonly mesh?: Mesh;
  readonly diagnostics: readonly Diagnostic[];
}

/** Draws whatever the script made, and meshes as much of it as is sound. */
export function previewJob(request: PreviewRequest, context: JobContext): PreviewResult {
  const started = performance.now();
  const index = new StatementIndex();
  const analysis = analyseSources(request.sources, index.observer);
  const { model, paths, output, snapshot } = analysis;
  context.emit({ type: "evaluated", paths, output });

  const { mesh, diagnostics, withheldTriangles } = meshSoundPart(analysis, request, context);
  const milliseconds = performance.now() - started;
  const picture: Picture = {
    drawing: drawModel(model, index),
    choices: choicesOf(analysis),
    meshed: mesh && { mesh, quality: summariseQuality(mesh), milliseconds },
    problems: toProblems(diagnostics),
    withheldTriangles,
  };
  return { picture, snapshot };
}

function meshSoundPart(
  { model, diagnostics, brokenSurfaces: skipSurfaces }: Analysis,
  { mostTriangles }: PreviewRequest,
  { progress }: JobContext,
): Outcome {
  const sound = savedSurfaces(model).filter(({ tag }) => !skipSurfaces.has(tag));
  const isFlat = diagnostics.every(({ code }) => code !== "not-planar");
  // That a broken file has no surface left goes without saying.
  if (!isFlat || (sound.length === 0 && hasErrors(diagnostics))) return { diagnostics };
  const estimate = sound.length > 0 ? estimateTriangleCount(model, sound) : 0;
  if (estimate > mostTriangles) return { diagnostics, withheldTriangles: estimate };

  const meshing = meshModel(model, { skipSurfaces, onProgress: progress });
  // The mesher repeats what the checks said of a structured surface.
  const said = new Set(diagnostics.map(({ message }) => message));
  const all = [...diagnostics, ...meshing.diagnostics.filter(({ message }) => !said.has(message))];
  const count = (meshing.mesh?.triangles.length ?? 0) / 3;
  if (count > mostTriangles) return { diagnostics: all, withheldTriangles: count };
  return { diagnostics: all, mesh: meshing.mesh };
}

function choicesOf({ model, fileOptions }: Analysis): FileChoices {
  return {
    algorithm: fileOptions.algorithm,
    optimize: fileOptions.optimize,
    parameters: model.parameters.map((parameter) => ({ ...parameter, defaultRange: undefined })),
  };
}
