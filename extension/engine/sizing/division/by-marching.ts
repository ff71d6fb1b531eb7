/** Graded points on a curve (Kucwaj 1996, section 3), by arc length whatever its kind. */
import { lookUp } from "./look-up";
import type { SizeSample } from "./size-profile";

/** A last step that falls short by less than this share still counts as whole. */
const NEARLY_WHOLE = 0.01;

/**
 * Steps along the samples, each step as long as the mean of the sizes at its ends, and shares what is
 * left over among the steps. Appends the end of each segment to `parameters`.
 */
export function marchNodes(
  samples: readonly SizeSample[],
  fewest: number,
  parameters: number[],
): void {
  const { places, steps } = march(samples);
  const total = steps[steps.length - 1];
  const count = Math.max(fewest, Math.floor(total + NEARLY_WHOLE));
  const lengths = samples.map(({ length }) => length);
  const sampled = samples.map(({ parameter }) => parameter);
  // Stretching by steps and not by length keeps a fine stretch where the sizes have it.
  for (let node = 1; node < count; node++) {
    parameters.push(lookUp(lengths, sampled, lookUp(steps, places, (node * total) / count)));
  }
  parameters.push(sampled[sampled.length - 1]);
}

/** The arc length after each step, and the steps taken to get there. The last is a part of one. */
function march(samples: readonly SizeSample[]): { places: number[]; steps: number[] } {
  let { length: place, size } = samples[0];
  const places = [place];
  // Equation 3.4 holds where this is zero. It is linear between samples, as the size is.
  const overshoot = (at: SizeSample): number => at.length - place - (size + at.size) / 2;
  for (let at = 1; at < samples.length; at++) {
    const [from, to] = [samples[at - 1], samples[at]];
    while (overshoot(to) > 0) {
      const share = overshoot(from) / (overshoot(from) - overshoot(to));
      place = from.length + share * (to.length - from.length);
      size = from.size + share * (to.size - from.size);
      places.push(place);
    }
  }
  const end = samples[samples.length - 1];
  const rest = (2 * (end.length - place)) / (size + end.size);
  return { places: [...places, end.length], steps: [...places.keys(), places.length - 1 + rest] };
}
