import type { FileChoices, Picture } from "../../../webview/protocol";
import {
  checkSizes,
  estimateTriangleCount,
  hasErrors,
  meshModel,
  summariseQuality,
  type Analysis,
  type Diagnostic,
  type Mesh,
  type Model,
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
  analysis: Analysis,
  { mostTriangles }: PreviewRequest,
  { progress }: JobContext,
): Outcome {
  const { diagnostics } = analysis;
  const model = soundPart(analysis);
  if (!model) return { diagnostics };
  const estimate = estimateTriangleCount(model);
  if (estimate > mostTriangles) return { diagnostics, withheldTriangles: estimate };

  const meshing = meshModel(model, { onProgress: progress });
  // That a broken file has no surface left goes without saying.
  const remarks = meshing.diagnostics.filter(
    ({ code }) => code !== "no-surface" || !hasErrors(diagnostics),
  );
  const all = [...diagnostics, ...remarks];
  const count = (meshing.mesh?.triangles.length ?? 0) / 3;
  if (count > mostTriangles) return { diagnostics: all, withheldTriangles: count };
  return { diagnostics: all, mesh: meshing.mesh };
}

/** The model without its broken surfaces, unless a fault reaches them all. */
function soundPart({ model, diagnostics }: Analysis): Model | undefined {
  if (!hasErrors(diagnostics)) return model;
  if (diagnostics.some(({ code }) => code === "not-planar")) return undefined;
  const broken = new Set(diagnostics.flatMap(({ brokenSurfaces = [] }) => brokenSurfaces));
  const surfaces = new Map([...model.surfaces].filter(([tag]) => !broken.has(tag)));
  const sound = { ...model, surfaces };
  return hasErrors(checkSizes(sound)) ? undefined : sound;
}

function choicesOf({ model, fileOptions }: Analysis): FileChoices {
  return {
    algorithm: fileOptions.algorithm,
    optimize: fileOptions.optimize,
    parameters: model.parameters.map((parameter) => ({ ...parameter, defaultRange: undefined })),
  };
}
