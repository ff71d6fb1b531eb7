import { distance } from "../../geometry";
import type { ModelCurve } from "../../model";
import type { MeshOptions } from "../../options";
import type { ProbedSizing } from "../create-sizing";
import { marchNodes } from "./by-marching";
import { bisectByTurning } from "./by-turning";
import { requireWithinLimit } from "./faults";
import { fewestSegments, roundCount } from "./fewest-segments";
import { limitGradation } from "./gradation";
import { segmentsAlong, segmentsBetween, type SizeSample, sizeProfile } from "./size-profile";

/** Gmsh drops a node that gradation has put nearer to the last than this share of the asked size. */
const CROWDED = 0.3;

/** Places nodes so that each segment holds an equal share of the integral of one over the size. */
export function divideBySize(
  curve: ModelCurve,
  sizing: ProbedSizing,
  options: MeshOptions,
): Float64Array {
  const asked = sizeProfile(curve, sizing);
  const graded = limitGradation(asked);
  const fewest = fewestSegments(curve, options);
  if (sizing.dividedByTurning?.has(curve)) {
    requireWithinLimit(segmentsAlong(graded), curve);
    return Float64Array.from(bisectByTurning(curve.shape, graded, fewest));
  }
  const parameters = [0];
  const isPolyline = curve.shape.kind === "polyline";
  for (const stretch of isPolyline ? splitAt(curve.shape.breaks, graded) : [graded]) {
    const total = segmentsAlong(stretch);
    if (isPolyline && total === 0) continue;
    const count = Math.max(fewest, roundCount(total));
    requireWithinLimit(parameters.length - 1 + count, curve);
    if (options.algorithm === "kucwaj") marchNodes(stretch, fewest, parameters);
    else placeNodes(stretch, total / count, count, parameters);
  }
  parameters[Math.max(1, parameters.length - 1)] = 1;
  const wasGraded = graded.some((sample, at) => sample !== asked[at]);
  const thinned = wasGraded ? dropCrowded(parameters, curve, sizing) : parameters;
  return Float64Array.from(thinned.length > fewest ? thinned : parameters);
}

/** The samples of each leg of a polyline, whose corners must be nodes. */
function splitAt(corners: readonly number[], samples: readonly SizeSample[]): SizeSample[][] {
  const legs: SizeSample[][] = [[]];
  for (const sample of samples) {
    legs[legs.length - 1].push(sample);
    if (sample.parameter < 1 && sample.parameter >= corners[legs.length]) legs.push([sample]);
  }
  return legs;
}

/** Appends the end of each of `count` segments, `step` apart in the integral. */
function placeNodes(
  samples: readonly SizeSample[],
  step: number,
  count: number,
  parameters: number[],
): void {
  let node = 1;
  let before = 0;
  for (let at = 1; at < samples.length; at++) {
    const from = samples[at - 1];
    const to = samples[at];
    const held = segmentsBetween(from, to);
    // Where the size is linear in length, it is exponential in the integral.
    const logGrowth = Math.log(to.size / from.size);
    for (; node < count && node * step < before + held; node++) {
      const share = (node * step - before) / held;
      const along = logGrowth === 0 ? share : Math.expm1(share * logGrowth) / Math.expm1(logGrowth);
      parameters.push(from.parameter + along * (to.parameter - from.parameter));
    }
    before += held;
  }
  parameters.push(samples[samples.length - 1].parameter);
}

function dropCrowded(
  parameters: readonly number[],
  curve: ModelCurve,
  sizing: ProbedSizing,
): number[] {
  const { shape } = curve;
  const sizeAt = sizing.alongCurve(curve);
  const fixed = new Set(shape.kind === "polyline" ? shape.breaks : [0, 1]);
  let last = 0;
  return parameters.filter((parameter) => {
    const gap = distance(shape.pointAt(last), shape.pointAt(parameter));
    // Gmsh looks at the middle alone, and so can lose all the nodes of a narrow fine stretch.
    const crowded = gap < CROWDED * sizeAt((last + parameter) / 2) && gap < sizeAt(parameter);
    if (crowded && !fixed.has(parameter)) return false;
    last = parameter;
    return true;
  });
}
