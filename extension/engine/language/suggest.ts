import { distance } from "fastest-levenshtein";
import type { QuickFix } from "../diagnostic";
import type { SourceRange } from "../source";

const LONGEST_NAME = 100;

/** The candidate that `name` is most likely a slip for, if any is close. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  const folded = name.toLowerCase();
  let nearest: string | undefined;
  let bound = Math.min(name.length, Math.ceil(name.length / 3) + 1, 4);
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) >= bound) continue;
    const edits = slips(folded, candidate.toLowerCase());
    if (edits < bound) [nearest, bound] = [candidate, edits];
  }
  return nearest;
}

/** Edit distance, in which two letters that changed places are one slip. */
function slips(first: string, second: string): number {
  const edits = distance(first, second);
  const letters = (name: string): string => [...name].sort().join("");
  return edits === 2 && letters(first) === letters(second) ? 1 : edits;
}

/** A sentence to append to a message, and the fix that goes with it. */
export function suggestion(
  name: string,
  range: SourceRange,
  candidates: Iterable<string>,
): { hint: string; fixes: QuickFix[] } {
  const nearest = nearestName(name, candidates);
  if (nearest === undefined) return { hint: "", fixes: [] };
  const spelledOut = range.file.text.slice(range.start, range.end) === name;
  return {
    hint: ` Did you mean '${nearest}'?`,
    fixes: spelledOut
      ? [{ title: `Change to '${nearest}'`, edits: [{ range, text: nearest }] }]
      : [],
  };
}
