import { diagnostic, DiagnosticError } from "../diagnostic";
import type { ModelCurve } from "../model";
import type { MeshOptions } from "../options";
import type { ProbedSizing } from "./create-sizing";
import { arcLengthOf } from "./division/arc-length";
import { divideBySize } from "./division/by-size";
import { vanishingSize } from "./division/faults";
import { prescribedFractions } from "./division/prescribed";

/**
 * The parameters of a curve's nodes, increasing from 0 to 1. A periodic curve copies its master's
 * division; layers and transfinite counts come next; sizes decide the rest.
 * Throws a `bad-size` or `limit-exceeded` DiagnosticError.
 */
export function divideCurve(
  curve: ModelCurve,
  sizing: ProbedSizing,
  options: MeshOptions,
): Float64Array {
  const fractions = curve.periodic
    ? copiedFractions(curve, sizing, options)
    : prescribedFractions(curve, options.subdivision);
  const parameters = fractions
    ? parametersAt(fractions, curve)
    : divideBySize(curve, sizing, options);
  for (let node = 1; node < parameters.length; node++) {
    if (parameters[node] > parameters[node - 1]) continue;
    throw vanishingSize(curve, (curve.transfinite ?? curve).origin, parameters[node - 1]);
  }
  return parameters;
}

/** The curve at the end of a chain of periodic copies, and whether it runs against `curve`. */
export function ultimateMaster(curve: ModelCurve): { master: ModelCurve; reversed: boolean } {
  const seen = new Set<ModelCurve>();
  let master = curve;
  let reversed = false;
  while (master.periodic) {
    if (seen.has(master)) {
      const message = `Curve ${master.tag} is, through its masters, a periodic copy of itself.`;
      throw new DiagnosticError(diagnostic("bad-value", master.periodic.origin.range, message));
    }
    seen.add(master);
    reversed = reversed !== master.periodic.reversed;
    master = master.periodic.master;
  }
  return { master, reversed };
}

function copiedFractions(
  curve: ModelCurve,
  sizing: ProbedSizing,
  options: MeshOptions,
): Float64Array {
  const { master, reversed } = ultimateMaster(curve);
  const arcLength = arcLengthOf(master.shape);
  const fractions = divideCurve(master, sizing, options).map((at) => arcLength.fractionAt(at));
  return reversed ? fractions.map((fraction) => 1 - fraction).reverse() : fractions;
}

function parametersAt(fractions: Float64Array, { shape }: ModelCurve): Float64Array {
  const arcLength = arcLengthOf(shape);
  const parameters = fractions.map((fraction) => arcLength.parameterAt(fraction));
  parameters[0] = 0;
  parameters[parameters.length - 1] = 1;
  return parameters;
}
