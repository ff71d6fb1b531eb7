import type { SizeSample } from "./size-profile";

/** Gmsh's bound on how fast the size may grow along a curve. */
export const STEEPEST_SLOPE = Math.sqrt(1.8) - 1;

/** The largest profile that lies under the given one and is nowhere steeper than the bound. */
export function limitGradation(samples: readonly SizeSample[]): SizeSample[] {
  return limitGrowth(limitGrowth(samples).reverse()).reverse();
}

function limitGrowth(samples: readonly SizeSample[]): SizeSample[] {
  const limited = [samples[0]];
  for (let at = 1; at < samples.length; at++) {
    const from = samples[at - 1];
    const to = samples[at];
    const reached = limited[limited.length - 1].size;
    const rise = STEEPEST_SLOPE * Math.abs(to.length - from.length);
    const slackBefore = from.size - reached;
    const slackAfter = to.size - (reached + rise);
    if (slackBefore > 0 && slackAfter < 0) {
      // The ramp meets the asked size within this piece.
      const share = slackBefore / (slackBefore - slackAfter);
      limited.push({
        parameter: from.parameter + share * (to.parameter - from.parameter),
        length: from.length + share * (to.length - from.length),
        size: reached + share * rise,
      });
    }
    limited.push(slackAfter > 0 ? { ...to, size: reached + rise } : to);
  }
  return limited;
}
