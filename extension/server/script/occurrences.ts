/** Finds the places that mean the same variable, macro or entity. */
import type { Role, SourceRange } from "../../engine";
import type { NameUse } from "../text/names";
import type { Caret } from "./script";
import type { ScriptFile } from "./script-file";
import type { Tagged } from "./trace";

export interface Occurrence {
  readonly range: SourceRange;
  readonly role: Role;
}

/** Those of the name at the caret or, failing that, of the entities there. */
export function occurrencesAt(
  { file, offset }: Caret,
  within: readonly ScriptFile[],
): Occurrence[] {
  const use = file.nameAt(offset);
  if (use) return occurrencesOfName(file, use, within);
  const site = file.tagsAt(offset);
  return site ? occurrencesOfEntities(site.entities, within) : [];
}

/** All variables are global, so a name means the same everywhere. */
export function occurrencesOfName(
  file: ScriptFile,
  use: NameUse,
  within: readonly ScriptFile[],
): Occurrence[] {
  const wanted = meaningsOf(file, use);
  // What an indexed name means where it never ran is unknown, so it may be any of its family.
  const mayMatch = (otherFile: ScriptFile, other: NameUse): boolean => {
    const isKin = use.isIndexed && other.isIndexed && use.stem === other.stem;
    const meanings = meaningsOf(otherFile, other);
    if (isKin && (wanted.size === 0 || meanings.size === 0)) return true;
    return [...meanings].some((name) => wanted.has(name));
  };
  return within.flatMap((otherFile) =>
    otherFile.names
      .filter((other) => other.kind === use.kind && mayMatch(otherFile, other))
      .map(({ stemRange, role }) => ({ range: stemRange, role })),
  );
}

export function occurrencesOfEntities(
  entities: ReadonlySet<Tagged>,
  within: readonly ScriptFile[],
): Occurrence[] {
  return within.flatMap(({ tags }) =>
    tags.filter((site) => [...site.entities].some((entity) => entities.has(entity))),
  );
}

function meaningsOf(file: ScriptFile, use: NameUse): ReadonlySet<string> {
  return use.isIndexed ? (file.siteOf(use)?.names ?? new Set()) : new Set([use.stem]);
}
