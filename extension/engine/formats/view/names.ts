/** Gives groups names that a format allows. */
import { describeGroup, NOUNS } from "./groups";
import type { ExportGroup, Note } from "./view";

export interface NameRules {
  /** The nearest name that the format allows, or "" if nothing of it can be kept. */
  readonly clean: (name: string) => string;
  readonly longest?: number;
  readonly ignoresCase?: boolean;
  /** Names that the file uses for something else. */
  readonly reserved?: readonly string[];
}

export interface NamedGroup extends ExportGroup {
  readonly name: string;
}

/** For formats that can quote or escape any character that prints. */
export const PRINTABLE: NameRules = {
  clean: (name) => name.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]/gu, " "),
};

export function withoutAccents(name: string): string {
  return name.normalize("NFD").replace(/\p{M}/gu, "");
}

/** Makes one word of a name, with an underscore for each run of `forbidden` characters. */
export function oneWord(name: string, forbidden: RegExp): string {
  return name.split(forbidden).filter(Boolean).join("_");
}

/** As `oneWord`, for formats whose names must start with a letter. */
export function identifier(name: string, forbidden: RegExp): string {
  return oneWord(name, forbidden).replace(/^\P{L}/u, "group_$&");
}

/** Names every group, each differently. A name that the format allows as it is has first claim. */
export function nameGroups(
  groups: readonly ExportGroup[],
  { clean, longest = Infinity, ignoresCase = false, reserved = [] }: NameRules,
  note: Note,
): NamedGroup[] {
  const key = (name: string): string => (ignoresCase ? name.toUpperCase() : name);
  const fit = (name: string, suffix = ""): string =>
    clean([...clean(name)].slice(0, longest - suffix.length).join("")) + suffix;
  const isAllowed = ({ name }: ExportGroup): boolean => name !== undefined && fit(name) === name;

  const taken = new Set(reserved.map(key));
  const names = new Map<ExportGroup, string>();
  for (const group of [...groups.filter(isAllowed), ...groups.filter((each) => !isAllowed(each))]) {
    const wanted = fit(group.name ?? "") || defaultName(group);
    let name = wanted;
    for (let copy = 2; taken.has(key(name)); copy++) name = fit(wanted, `_${copy}`);
    taken.add(key(name));
    names.set(group, name);
    if (group.name !== undefined && name !== group.name) {
      const reason = name === wanted ? "the format cannot hold its name" : "its name is taken";
      note(`${describeGroup(group)} is named ${JSON.stringify(name)}, as ${reason}.`);
    }
  }
  return groups.map((group) => ({ ...group, name: names.get(group) ?? "" }));
}

function defaultName({ kind, dimension, tag }: ExportGroup): string {
  if (kind === "remainder") return dimension === 1 ? "unnamed_boundary" : "unnamed_region";
  return `${NOUNS[dimension].toLowerCase()}_${tag}`;
}
