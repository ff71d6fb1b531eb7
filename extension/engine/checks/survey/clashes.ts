import {
  type Branch,
  branchesAt,
  type Intersection,
  intersections,
  joinedShape,
  passesThrough,
  type Vector,
} from "../../geometry";
import type { ModelCurve, ModelLoop, ModelPoint } from "../../model";
import { groupBy } from "../group-by";

/** A place where two curves meet, or one meets itself, other than at an end point they share. */
export interface Clash extends Pick<Intersection, "kind" | "onFirst" | "onSecond"> {
  readonly first: ModelCurve;
  readonly second: ModelCurve;
  readonly point: Vector;
  /** The end point that each curve has there, if any. */
  readonly ends: readonly (ModelPoint | undefined)[];
}

/** A tangle can hold billions, and the first few say all that there is to say. */
const MOST_CLASHES = 500;
/** Ends that rest on curves may be sound, so the search goes on for longer. */
const MOST_RESTS = 100_000;

export function* clashesAmong(curves: readonly ModelCurve[]): Generator<Clash> {
  for (const found of intersections(curves.map(joinedShape))) {
    const [first, second] = [curves[found.first], curves[found.second]];
    const ends = [endAt(first, found.onFirst[0]), endAt(second, found.onSecond[0])];
    if (found.kind !== "overlap" && ends[0] && ends[0] === ends[1]) continue;
    yield { ...found, first, second, ends };
  }
}

/** The first of the clashes, with those at the ends of curves last, as they say the least. */
export function findClashes(curves: readonly ModelCurve[]): Clash[] {
  const [clashes, rests]: Clash[][] = [[], []];
  for (const clash of clashesAmong(curves)) {
    (isAtAnEnd(clash) ? rests : clashes).push(clash);
    if (clashes.length === MOST_CLASHES || rests.length === MOST_RESTS) break;
  }
  return clashes.concat(rests);
}

export function isAtAnEnd({ kind, ends }: Clash): boolean {
  return kind === "touching" && ends.some(Boolean);
}

/**
 * The clashes that the mesher can mend with a node: the end of a curve rests on another curve, and
 * no loop passes through another or pinches itself there. A curve in no loop is an embedded one.
 */
export function restsAmong(
  clashes: readonly Clash[],
  loopOf: ReadonlyMap<ModelCurve, ModelLoop>,
): Clash[] {
  if (clashes.length >= MOST_RESTS) return [];
  const byMeeting = groupBy(clashes.filter(isAtAnEnd), ({ first, second, ends }) =>
    [first, second]
      .map((curve, side) => `${loopOf.get(curve)?.tag} ${ends[side]?.tag ?? `on ${curve.tag}`}`)
      .sort()
      .join(),
  );
  return [...byMeeting.values()].filter((meeting) => staysClear(meeting, loopOf)).flat();
}

function staysClear(
  meeting: readonly Clash[],
  loopOf: ReadonlyMap<ModelCurve, ModelLoop>,
): boolean {
  const [one, other] = [loopOf.get(meeting[0].first), loopOf.get(meeting[0].second)];
  if (!one || !other) return true;
  if (one === other) return false;
  const branchesOf = (loop: ModelLoop): Branch[] => {
    const places = new Map<string, Branch[]>();
    for (const { first, second, onFirst, onSecond } of meeting) {
      const [curve, [parameter]] =
        loopOf.get(first) === loop ? [first, onFirst] : [second, onSecond];
      const key = `${curve.tag} ${endAt(curve, parameter) ? parameter : "inside"}`;
      places.set(key, branchesAt(joinedShape(curve), parameter));
    }
    return [...places.values()].flat();
  };
  const paths = [branchesOf(one), branchesOf(other)];
  return paths.every(({ length }) => length === 2) && !passesThrough(paths.flat());
}

function endAt(curve: ModelCurve, parameter: number): ModelPoint | undefined {
  if (parameter === 0) return curve.start;
  return parameter === 1 ? curve.end : undefined;
}
