/** Division by the total variation of the tangent (Fan 2017, section 2.1). */
import type { Curve } from "../../geometry";
import { roundCount } from "./fewest-segments";
import { lookUp } from "./look-up";
import { segmentsBetween, type SizeSample } from "./size-profile";
import { turningOf } from "./turning";

/** A piece that turns less than this is nearly straight. */
const SLIGHT_TURN = Math.PI / 36;
/** Halving the turn at a corner would cut off slivers: a part must hold this much of a segment. */
const SMALLEST_PART = 0.1;

/**
 * Cuts each piece that is longer than its size in two: where half its turning is done or, if it is
 * nearly straight, in the middle. Gives the nodes' parameters.
 */
export function bisectByTurning(
  shape: Curve,
  samples: readonly SizeSample[],
  fewest: number,
): number[] {
  const sampled = samples.map(({ parameter }) => parameter);
  const lengths = samples.map(({ length }) => length);
  let total = 0;
  const counts = samples.map((to, at) => (total += at && segmentsBetween(samples[at - 1], to)));
  const { parameters: turned, turns } = turningOf(shape);
  const held = (from: number, to: number): number =>
    lookUp(sampled, counts, to) - lookUp(sampled, counts, from);

  function cutOf(from: number, to: number): number {
    const [before, after] = [from, to].map((at) => lookUp(turned, turns, at));
    const cut = lookUp(turns, turned, (before + after) / 2);
    const least = SMALLEST_PART * Math.min(1, held(from, to));
    if (after - before > SLIGHT_TURN && Math.min(held(from, cut), held(cut, to)) > least)
      return cut;
    const halfway = (lookUp(sampled, lengths, from) + lookUp(sampled, lengths, to)) / 2;
    return lookUp(lengths, sampled, halfway);
  }

  const nodes = [0];
  function visit(from: number, to: number, pieces: number): void {
    const cut = pieces < fewest || roundCount(held(from, to)) > 1 ? cutOf(from, to) : to;
    if (cut > from && cut < to) {
      visit(from, cut, 2 * pieces);
      visit(cut, to, 2 * pieces);
    } else nodes.push(to);
  }
  visit(0, 1, 1);
  return nodes;
}
