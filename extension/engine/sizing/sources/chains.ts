import { endOf, scale, startOf, type Vector } from "../../geometry";
import type { ModelCurve, ModelPoint, OrientedCurve } from "../../model";
import { angleBetween } from "../division/turning";

/** Joins curves end to end, in any order and direction. A closed chain starts at its sharpest joint. */
export function chainsOf(curves: readonly ModelCurve[]): OrientedCurve[][] {
  const unused = new Set(curves);
  const meeting = new Map<ModelPoint, ModelCurve[]>();
  for (const curve of curves) {
    for (const end of [curve.start, curve.end])
      if (!meeting.get(end)?.push(curve)) meeting.set(end, [curve]);
  }

  function walkFrom(point: ModelPoint): OrientedCurve[] {
    const walk: OrientedCurve[] = [];
    for (let curve; (curve = meeting.get(point)?.find((each) => unused.has(each)));) {
      unused.delete(curve);
      const link: OrientedCurve = { curve, reversed: curve.start !== point };
      walk.push(link);
      point = endOf(link);
    }
    return walk;
  }

  const chains: OrientedCurve[][] = [];
  for (const { start } of unused) {
    const ahead = walkFrom(start);
    const behind = walkFrom(start).map(({ curve, reversed }) => ({ curve, reversed: !reversed }));
    chains.push(fromSharpestJoint([...behind.reverse(), ...ahead]));
  }
  return chains;
}

function fromSharpestJoint(chain: OrientedCurve[]): OrientedCurve[] {
  const last = chain[chain.length - 1];
  if (startOf(chain[0]) !== endOf(last)) return chain;
  const turns = chain.map((link, at) =>
    angleBetween(headingOf(chain[at - 1] ?? last, 1), headingOf(link, 0)),
  );
  const first = turns.reduce((best, turn, at) => (turn > turns[best] ? at : best), 0);
  return [...chain.slice(first), ...chain.slice(0, first)];
}

function headingOf({ curve, reversed }: OrientedCurve, parameter: number): Vector {
  return scale(curve.shape.derivativeAt(reversed ? 1 - parameter : parameter), reversed ? -1 : 1);
}
