import type { DiagnosticDetails } from "../../diagnostic";
import { mergePoints } from "../duplicate-point";
import type { Clash } from "../survey/clashes";
import type { Survey } from "../survey/survey";
import { formatPoint, marksAt, relate } from "./wording";

const VERBS = { crossing: "crosses", touching: "touches", overlap: "runs along" };

/** Such as "curve 2 crosses curve 4 at (0.5, 0.5)", for the first of the clashes. */
export function describeClashes(clashes: readonly Clash[], extent: number): string {
  const { kind, first, second, point } = clashes[0];
  const other = first === second ? "itself" : `curve ${second.tag}`;
  const place = formatPoint(point, extent);
  const elsewhere = clashes.some((clash) => formatPoint(clash.point, extent) !== place);
  const others = elsewhere && kind !== "overlap" ? ", and that is not the only place" : "";
  return `curve ${first.tag} ${VERBS[kind]} ${other} ${kind === "overlap" ? "around" : "at"} ${place}${others}`;
}

/** Advice for curves that only touch, where the cure is to share a point; else `otherwise`. */
export function remedyFor({ kind, first, second, ends }: Clash, otherwise: string): string {
  const [onFirst, onSecond] = ends;
  if (kind !== "touching") return otherwise;
  if (onFirst && onSecond) {
    return `Points ${onFirst.tag} and ${onSecond.tag} are in the same place: use one of them for both curves.`;
  }
  if (onFirst) return `Move point ${onFirst.tag}, or split curve ${second.tag} there.`;
  if (onSecond) return `Move point ${onSecond.tag}, or split curve ${first.tag} there.`;
  return "Move them apart, or split both at a point that they share.";
}

export function detailsOf(clashes: readonly Clash[], survey: Survey): DiagnosticDetails {
  const { kind, first, second, ends } = clashes[0];
  return {
    related: relate("curve", [first, second]),
    marks: marksAt(clashes.map(({ point }) => point)),
    fixes: kind === "touching" && ends[0] && ends[1] ? mergePoints(ends[0], ends[1], survey) : [],
  };
}
