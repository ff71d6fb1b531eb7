/** A convergence study: the errors of a model's meshes as their size is halved, and halved again. */
import { type Diagnostic, diagnostic } from "../diagnostic";
import { meshModel } from "../mesh";
import type { Model } from "../model";
import type { AlgorithmName } from "../options";
import { checkSizes, estimateTriangleCount } from "../sizing";
import {
  measureErrors,
  type MeshErrors,
  type ProblemChoice,
  STUDY_TRIANGLE_LIMIT,
} from "./measure-errors";

export const DEFAULT_LEVELS = 3;

/** The part of a level's progress that meshing stands for. */
const MESHING_SHARE = 0.25;
/** A level with fewer triangles than this many times the last one's gives no order. */
const LEAST_GROWTH = 1.5;

export interface StudyPlan extends ProblemChoice {
  readonly levels: number;
  readonly algorithms: readonly AlgorithmName[];
}

/** As `meshfront study --json` prints it. */
export interface StudyLevel {
  /** Times the size that the study started from. */
  readonly sizeFactor: number;
  readonly triangles: number;
  readonly truncationL1: number;
  readonly truncationL2: number;
  readonly truncationMax: number;
  readonly discretizationL1: number;
  readonly discretizationL2: number;
  readonly discretizationMax: number;
  /** Of the L2 norm, since the level before. Null where there is nothing to tell it from. */
  readonly truncationOrder: number | null;
  readonly discretizationOrder: number | null;
  readonly iterations: number;
  readonly milliseconds: { readonly mesh: number; readonly solve: number };
}

export interface StudySeries {
  readonly algorithm: AlgorithmName;
  readonly levels: StudyLevel[];
}

export interface StudyObserver {
  readonly onProgress?: (fraction: number) => void;
  readonly onLevel?: (algorithm: AlgorithmName, level: StudyLevel) => void;
}

export interface StudyResult {
  /** A series ends early at a level that fails, and an error among the diagnostics says why. */
  readonly series: StudySeries[];
  readonly diagnostics: Diagnostic[];
}

/** The model must have passed its checks. */
export function studyAccuracy(
  model: Model,
  plan: StudyPlan,
  observer: StudyObserver = {},
): StudyResult {
  const series = plan.algorithms.map((algorithm): StudySeries => ({ algorithm, levels: [] }));
  const tooLarge = refuseIfTooLarge(model, plan.levels);
  if (tooLarge) return { series, diagnostics: [tooLarge] };

  // Each level is four times the work of the one before.
  const workBefore = (level: number): number => (4 ** level - 1) / (4 ** plan.levels - 1);
  const diagnostics: Diagnostic[] = [];
  series.forEach(({ algorithm, levels }, place) => {
    for (let at = 0; at < plan.levels; at++) {
      const result = runLevel(model, algorithm, plan, levels, (fraction) =>
        observer.onProgress?.(
          (place + (1 - fraction) * workBefore(at) + fraction * workBefore(at + 1)) / series.length,
        ),
      );
      diagnostics.push(...result.diagnostics);
      if (!result.level) return;
      levels.push(result.level);
      observer.onLevel?.(algorithm, result.level);
    }
  });
  return { series, diagnostics };
}

function refined(model: Model, halvings: number, algorithm = model.options.algorithm): Model {
  const { options } = model;
  const sizeFactor = options.sizeFactor / 2 ** halvings;
  return { ...model, options: { ...options, algorithm, sizeFactor, subdivision: 2 ** halvings } };
}

/** Estimates each level in turn, so that no estimate is of a mesh far past the limit. */
function refuseIfTooLarge(model: Model, levels: number): Diagnostic | undefined {
  for (let at = 0; at < levels; at++) {
    const finer = refined(model, at);
    const fault = checkSizes(finer).find(({ severity }) => severity === "error");
    if (fault) return fault;
    if (estimateTriangleCount(finer) <= STUDY_TRIANGLE_LIMIT) continue;
    const limit = `the limit of ${STUDY_TRIANGLE_LIMIT.toLocaleString("en")} triangles for a study`;
    const advice = at > 0 ? `Use fewer than ${at + 1} levels, or` : "Use";
    const message = `Level ${at + 1} would pass ${limit}. ${advice} a larger size factor.`;
    return diagnostic("limit-exceeded", { file: model.files[0], start: 0, end: 0 }, message);
  }
  return undefined;
}

function runLevel(
  coarsest: Model,
  algorithm: AlgorithmName,
  choice: ProblemChoice,
  earlier: readonly StudyLevel[],
  onProgress: (fraction: number) => void,
): { level?: StudyLevel; diagnostics: Diagnostic[] } {
  const model = refined(coarsest, earlier.length, algorithm);
  const started = performance.now();
  const { mesh, diagnostics } = meshModel(model, {
    onProgress: (fraction) => onProgress(MESHING_SHARE * fraction),
  });
  if (!mesh) return { diagnostics };
  const meshed = performance.now();
  const { errors, diagnostics: failures } = measureErrors(model, mesh, {
    ...choice,
    onProgress: (fraction) => onProgress(MESHING_SHARE + (1 - MESHING_SHARE) * fraction),
  });
  if (!errors) return { diagnostics: [...diagnostics, ...failures] };
  const milliseconds = {
    mesh: Math.round(meshed - started),
    solve: Math.round(performance.now() - meshed),
  };
  return { level: { ...figuresOf(errors, earlier), milliseconds }, diagnostics };
}

function figuresOf(
  errors: MeshErrors,
  earlier: readonly StudyLevel[],
): Omit<StudyLevel, "milliseconds"> {
  const { truncation, discretization, iterations, isRounding } = errors;
  const triangles = truncation.values.length;
  const last = earlier.at(-1);
  const orderOf = (norm: "truncationL2" | "discretizationL2", now: number): number | null => {
    if (!last || isRounding || triangles < LEAST_GROWTH * last.triangles) return null;
    // The mean size goes as one over the root of the count.
    return (2 * Math.log(last[norm] / now)) / Math.log(triangles / last.triangles);
  };
  return {
    sizeFactor: 2 ** -earlier.length,
    triangles,
    truncationL1: truncation.l1,
    truncationL2: truncation.l2,
    truncationMax: truncation.max,
    discretizationL1: discretization.l1,
    discretizationL2: discretization.l2,
    discretizationMax: discretization.max,
    truncationOrder: orderOf("truncationL2", truncation.l2),
    discretizationOrder: orderOf("discretizationL2", discretization.l2),
    iterations,
  };
}
