/** The truncation and discretisation errors of one mesh, as Fan (2017) defines them in 5.1.2. */
import { type Diagnostic, diagnostic } from "../diagnostic";
import type { Mesh } from "../mesh";
import type { Model } from "../model";
import { StudyFailure } from "./failure";
import { KrylovSolver } from "./linear/krylov";
import { Multigrid } from "./linear/multigrid";
import { type Norms, normsOf } from "./norms";
import { frameOf } from "./problem/frame";
import { type Equation, poseEquation, type ProblemName } from "./problem/problems";
import { FluxOperator } from "./scheme/flux-operator";
import { Fluxes } from "./scheme/fluxes";
import { OVER_TRIANGLE } from "./scheme/quadrature";
import type { StudyOrder } from "./scheme/reconstruction";
import { Volumes } from "./scheme/volumes";

/** At fourth order this takes about two gigabytes. */
export const STUDY_TRIANGLE_LIMIT = 2_000_000;

const TOLERANCE = 1e-8;
const MOST_ITERATIONS = 1000;
/** Only meshes with slivers come near either of these. */
const MOST_DIRECTIONS = 150;
const MOST_BYTES_FOR_DIRECTIONS = 1e9;

/** The part of the progress that setting up the fluxes stands for. */
const SETUP_SHARE = 0.4;
/** An error this far below the solution is the arithmetic's, not the scheme's. */
const ROUNDING = 1e-13;

export interface ProblemChoice {
  readonly problem: ProblemName;
  readonly order: StudyOrder;
  /** A formula in x and y, in place of the problem's own solution. */
  readonly exact?: string;
}

export interface ErrorSettings extends ProblemChoice {
  readonly onProgress?: (fraction: number) => void;
  readonly mostIterations?: number;
}

export interface ErrorField extends Norms {
  /** For each triangle, with its sign. */
  readonly values: Float64Array;
}

export interface MeshErrors {
  /** What the exact means leave of each cell's balance of flux and source, over its area. */
  readonly truncation: ErrorField;
  /** The computed mean less the exact one. */
  readonly discretization: ErrorField;
  readonly iterations: number;
  /** The scheme is exact for this solution, or as good as exact. */
  readonly isRounding: boolean;
}

export interface ErrorResult {
  /** Missing when there is an error among the diagnostics. */
  readonly errors: MeshErrors | undefined;
  readonly diagnostics: Diagnostic[];
}

export function measureErrors(model: Model, mesh: Mesh, settings: ErrorSettings): ErrorResult {
  try {
    requireWithinLimit(mesh);
    const frame = frameOf(model);
    const equation = poseEquation(settings.problem, frame, settings.exact);
    return { errors: solve(new Volumes(mesh, frame), equation, settings), diagnostics: [] };
  } catch (error) {
    if (!(error instanceof StudyFailure)) throw error;
    const wholeFile = { file: model.files[0], start: 0, end: 0 };
    return { errors: undefined, diagnostics: [diagnostic(error.code, wholeFile, error.message)] };
  }
}

function requireWithinLimit({ triangles }: Mesh): void {
  if (triangles.length / 3 <= STUDY_TRIANGLE_LIMIT) return;
  const [count, limit] = [triangles.length / 3, STUDY_TRIANGLE_LIMIT].map((each) =>
    each.toLocaleString("en"),
  );
  const message = `The mesh has ${count} triangles, and errors are measured on at most ${limit}.`;
  throw new StudyFailure("limit-exceeded", message);
}

/** The problem is linear, so the error itself is solved for, with no digits lost to the solution. */
function solve(volumes: Volumes, equation: Equation, settings: ErrorSettings): MeshErrors {
  const { order, onProgress, mostIterations = MOST_ITERATIONS } = settings;
  const { means, sources } = exactMeans(volumes, equation);
  const areas = means.map((_, cell) => volumes.areaOf(cell));
  const operator = new FluxOperator(volumes, new Fluxes(volumes, equation), order, (fraction) =>
    onProgress?.(SETUP_SHARE * fraction),
  );
  const outflows = new Float64Array(volumes.count);
  operator.apply(means, outflows);
  operator.addBoundaryData(outflows);
  const imbalances = sources.map((source, cell) => source * areas[cell] - outflows[cell]);

  const errors = new Float64Array(volumes.count);
  const preconditioner = new Multigrid(operator.firstOrderMatrix());
  const solver = new KrylovSolver(volumes.count, operator, preconditioner, {
    tolerance: TOLERANCE,
    mostDirections: Math.min(MOST_DIRECTIONS, MOST_BYTES_FOR_DIRECTIONS / (2 * errors.byteLength)),
    mostIterations,
  });
  const { converged, iterations, residual } = solver.solve(imbalances, errors, (reached) => {
    const fraction = Math.min(1, Math.log(reached) / Math.log(TOLERANCE));
    onProgress?.(SETUP_SHARE + (1 - SETUP_SHARE) * fraction);
  });
  if (!converged) throw notConverged(iterations, residual);

  const field = (values: Float64Array): ErrorField => ({ values, ...normsOf(values, areas) });
  const discretization = field(errors);
  return {
    truncation: field(imbalances.map((imbalance, cell) => imbalance / areas[cell])),
    discretization,
    iterations,
    isRounding: discretization.l2 <= ROUNDING * normsOf(means, areas).max,
  };
}

function exactMeans(
  volumes: Volumes,
  equation: Equation,
): Record<"means" | "sources", Float64Array> {
  const { velocity, diffusivity } = equation;
  const [means, sources] = [new Float64Array(volumes.count), new Float64Array(volumes.count)];
  for (let cell = 0; cell < volumes.count; cell++) {
    for (const point of OVER_TRIANGLE) {
      const { x, y } = volumes.pointOf(3 * cell, point);
      const { value, dx, dy, laplacian } = equation.exact(x, y);
      means[cell] += point.weight * value;
      sources[cell] += point.weight * (velocity.x * dx + velocity.y * dy - diffusivity * laplacian);
    }
  }
  return { means, sources };
}

function notConverged(iterations: number, residual: number): StudyFailure {
  return new StudyFailure(
    "not-converged",
    `The solver did not converge: after ${iterations} iterations the residual was ` +
      `${residual.toExponential(1)} of its first value, and ${TOLERANCE} is needed. ` +
      "Very thin triangles or abrupt changes of size are the usual cause.",
  );
}
