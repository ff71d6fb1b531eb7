import { type Intersection, intersections, joinedShape, type Vector } from "../geometry";
import type { ModelCurve, ModelPoint } from "../model";
import { formatPoint, MOST_LISTED } from "./wording";

/** A place where two curves meet, or one meets itself, other than at an end point they share. */
export interface Clash {
  readonly kind: Intersection["kind"];
  readonly first: ModelCurve;
  readonly second: ModelCurve;
  readonly point: Vector;
  /** The end point that each curve has there, if any. */
  readonly ends: readonly (ModelPoint | undefined)[];
}

/** A tangle can hold billions, and the first few say all that there is to say. */
const MOST_CLASHES = 500;

export function findClashes(curves: readonly ModelCurve[]): Clash[] {
  const clashes: Clash[] = [];
  for (const found of intersections(curves.map(joinedShape))) {
    const [first, second] = [curves[found.first], curves[found.second]];
    const ends = [endAt(first, found.onFirst[0]), endAt(second, found.onSecond[0])];
    if (found.kind !== "overlap" && ends[0] && ends[0] === ends[1]) continue;
    clashes.push({ kind: found.kind, first, second, point: found.point, ends });
    if (clashes.length === MOST_CLASHES) break;
  }
  return clashes;
}

function endAt(curve: ModelCurve, parameter: number): ModelPoint | undefined {
  if (parameter === 0) return curve.start;
  return parameter === 1 ? curve.end : undefined;
}

/** Such as "curve 2 crosses curve 4 at (0.5, 0.5)", for the first of the clashes. */
export function describeClashes(clashes: readonly Clash[], extent: number): string {
  const { kind, first, second, point } = clashes[0];
  const verb = { crossing: "crosses", touching: "touches", overlap: "runs along" }[kind];
  const other = first === second ? "itself" : `curve ${second.tag}`;
  const place = `${kind === "overlap" ? "around" : "at"} ${formatPoint(point, extent)}`;
  const others = clashes.length > 1 ? ", and that is not the only place" : "";
  return `curve ${first.tag} ${verb} ${other} ${place}${others}`;
}

/** Advice for curves that only touch, where the cure is to share a point; else `otherwise`. */
export function remedyFor({ kind, first, second, ends }: Clash, otherwise: string): string {
  const [onFirst, onSecond] = ends;
  if (kind !== "touching") return otherwise;
  if (onFirst && onSecond) {
    return `Points ${onFirst.tag} and ${onSecond.tag} are in the same place: use one of them for both curves.`;
  }
  if (onFirst) return `Split curve ${second.tag} at point ${onFirst.tag}.`;
  if (onSecond) return `Split curve ${first.tag} at point ${onSecond.tag}.`;
  return "Move them apart, or split both at a point that they share.";
}

export function marksOf(clashes: readonly Clash[]): Vector[] {
  return clashes.slice(0, MOST_LISTED).map(({ point }) => point);
}
