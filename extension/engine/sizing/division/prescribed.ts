import type { ModelCurve, TransfiniteCurve } from "../../model";
import { requireWithinLimit } from "./faults";

/** The length fractions of a curve's nodes, where the file fixes them whatever the sizes. */
export function prescribedFractions(
  curve: ModelCurve,
  subdivision: number,
): Float64Array | undefined {
  const { transfinite, layers } = curve;
  if (layers) return subdivided(layers, subdivision);
  if (!transfinite) return undefined;
  const count = subdivision * Math.max(Math.trunc(transfinite.nodeCount) - 1, 1);
  requireWithinLimit(count, curve, transfinite.origin);
  const spacing = spacingOf(transfinite, count, subdivision);
  const fractions = new Float64Array(count + 1);
  for (let node = 1; node < count; node++) fractions[node] = spacing(node);
  fractions[count] = 1;
  return fractions;
}

function subdivided(fractions: readonly number[], parts: number): Float64Array {
  return new Float64Array(parts * (fractions.length - 1) + 1).map((_, node) => {
    const [last, part] = [Math.floor(node / parts), node % parts];
    const start = fractions[last];
    return part === 0 ? start : start + (part / parts) * (fractions[last + 1] - start);
  });
}

function spacingOf(
  transfinite: TransfiniteCurve,
  count: number,
  subdivision: number,
): (node: number) => number {
  const coefficient = Math.abs(transfinite.coefficient);
  if (coefficient === 1 || coefficient === 0) return (node) => node / count;
  if (transfinite.spacing === "bump") return bump(coefficient, count);
  return progression(
    ((transfinite.reversed ? -1 : 1) * Math.log(coefficient)) / subdivision,
    count,
  );
}

/** (r^k - 1) / (r^n - 1), arranged so as neither to overflow nor to cancel. */
function progression(logRatio: number, count: number): (node: number) => number {
  const decay = -Math.abs(logRatio);
  const scale = (node: number): number => Math.exp(Math.max(logRatio, 0) * (node - count));
  return (node) => (scale(node) * Math.expm1(decay * node)) / Math.expm1(decay * count);
}

/** Sizes go as 1 + (c - 1) u², for u from -1 to 1; one over that integrates to an arc tangent. */
function bump(coefficient: number, count: number): (node: number) => number {
  const root = Math.sqrt(Math.abs(coefficient - 1));
  const [integral, inverse] = coefficient > 1 ? [Math.atan, Math.tan] : [Math.atanh, Math.tanh];
  return (node) => (1 + inverse(((2 * node) / count - 1) * integral(root)) / root) / 2;
}
