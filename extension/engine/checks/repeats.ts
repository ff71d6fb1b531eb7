import type { Diagnostic } from "../diagnostic";
import type { Frame } from "../source";
import { MOST_LISTED } from "./wording";

/** A statement that a loop or macro runs many times is one fault, so it gets one diagnostic. */
export function mergeRepeats(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const groups = new Map<string, Diagnostic[]>();
  for (const found of diagnostics) {
    const { file, start } = found.range;
    const key = `${found.code} ${found.severity} ${start} ${file.path}`;
    const group = groups.get(key);
    if (group) group.push(found);
    else groups.set(key, [found]);
  }
  return [...groups.values()].flatMap((group) => (areSeparateFaults(group) ? group : merge(group)));
}

/** One run of one statement can have a few different faults of a kind. */
function areSeparateFaults(group: readonly Diagnostic[]): boolean {
  const frames = new Set<Frame | undefined>(group.map(({ frame }) => frame));
  return group.length === 1 || (frames.size === 1 && group[0].code === "loops-cross");
}

function merge(group: readonly Diagnostic[]): Diagnostic {
  return {
    ...group[0],
    message: `${group[0].message} This statement has ${group.length - 1} more like it.`,
    marks: group.flatMap(({ marks = [] }) => marks).slice(0, MOST_LISTED * MOST_LISTED),
    brokenSurfaces: [...new Set(group.flatMap(({ brokenSurfaces = [] }) => brokenSurfaces))],
  };
}
