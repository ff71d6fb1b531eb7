import type { Diagnostic } from "../../diagnostic";
import { groupBy } from "../group-by";
import { describeRun, MOST_LISTED } from "./wording";

/** More of one code than this would bury the others, and slow the editor. */
const MOST_OF_A_CODE = 100;
const MOST_MARKS = MOST_LISTED * MOST_LISTED;

/** Adds the iteration or call to the message, for readers that show no related places. */
export function withRun(found: Diagnostic): Diagnostic {
  const run = describeRun(found.frame);
  return run ? { ...found, message: found.message + run } : found;
}

/** A statement that a loop or macro runs many times is one fault, so it gets one diagnostic. */
export function mergeRepeats(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const byStatement = groupBy(
    diagnostics,
    ({ code, severity, range }) => `${code} ${severity} ${range.start} ${range.file.path}`,
  );
  return [...byStatement.values()].flatMap((group) =>
    areSeparateFaults(group) ? group : merge(group, "This statement has"),
  );
}

/** Lets the last diagnostic that is shown of a code stand for all the rest. */
export function limitEachCode(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const byCode = groupBy(diagnostics, ({ code, severity }) => `${code} ${severity}`);
  return [...byCode.values()].flatMap((group) => {
    if (group.length <= MOST_OF_A_CODE) return group;
    const shown = group.slice(0, MOST_OF_A_CODE - 1);
    return [...shown, merge(group.slice(shown.length), "The file has")];
  });
}

/** One run of one statement can have a few different pairs of crossing loops. */
function areSeparateFaults(group: readonly Diagnostic[]): boolean {
  const [{ code, frame }] = group;
  if (group.length === 1) return true;
  return code === "loops-cross" && group.every((found) => found.frame === frame);
}

function merge(group: readonly Diagnostic[], subject: string): Diagnostic {
  return {
    ...group[0],
    message: `${group[0].message} ${subject} ${group.length - 1} more like it.`,
    marks: group.flatMap(({ marks = [] }) => marks).slice(0, MOST_MARKS),
    brokenSurfaces: [...new Set(group.flatMap(({ brokenSurfaces = [] }) => brokenSurfaces))],
  };
}
