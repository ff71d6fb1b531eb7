import { type Curve, norm } from "../../geometry";
import { spanAt } from "../../geometry/breaks";

const PIECES_PER_CURVE = 256;
const FEWEST_PIECES_PER_SPAN = 4;
const GAUSS_OFFSET = Math.sqrt(3 / 5) / 2;
const NEWTON_STEPS = 8;

/** Converts between a curve's parameter and the share of its length that lies before it. */
export interface ArcLength {
  fractionAt(parameter: number): number;
  parameterAt(fraction: number): number;
}

const PROPORTIONAL: ArcLength = {
  fractionAt: (parameter) => parameter,
  parameterAt: (fraction) => fraction,
};

export function arcLengthOf(shape: Curve): ArcLength {
  if (shape.kind === "line" || shape.kind === "circle") return PROPORTIONAL;
  const speedAt = (parameter: number): number => norm(shape.derivativeAt(parameter));

  function lengthBetween(from: number, to: number): number {
    const middle = (from + to) / 2;
    const offset = (to - from) * GAUSS_OFFSET;
    const outer = speedAt(middle - offset) + speedAt(middle + offset);
    return ((to - from) * (5 * outer + 8 * speedAt(middle))) / 18;
  }

  const knots = subdivide(shape.breaks);
  let total = 0;
  const lengths = knots.map(
    (knot, at) => (total += at > 0 ? lengthBetween(knots[at - 1], knot) : 0),
  );
  const fractions = lengths.map((length) => length / total);

  return {
    fractionAt(parameter) {
      const piece = spanAt(knots, parameter);
      return (lengths[piece] + lengthBetween(knots[piece], parameter)) / total;
    },
    parameterAt(fraction) {
      if (fraction === 0 || fraction === 1) return fraction;
      const piece = spanAt(fractions, fraction);
      const wanted = fraction * total - lengths[piece];
      const [start, end] = [knots[piece], knots[piece + 1]];
      let parameter = start + ((end - start) * wanted) / (lengths[piece + 1] - lengths[piece]);
      for (let step = 0; step < NEWTON_STEPS; step++) {
        const next = parameter - (lengthBetween(start, parameter) - wanted) / speedAt(parameter);
        if (next === parameter || !(next > start && next < end)) break;
        parameter = next;
      }
      return parameter;
    },
  };
}

function subdivide(breaks: readonly number[]): number[] {
  const count = Math.max(FEWEST_PIECES_PER_SPAN, Math.ceil(PIECES_PER_CURVE / (breaks.length - 1)));
  const knots = breaks
    .slice(1)
    .flatMap((end, span) =>
      Array.from({ length: count }, (_, at) => breaks[span] + (at / count) * (end - breaks[span])),
    );
  return [...knots, 1];
}
