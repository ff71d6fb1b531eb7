/** What the two versions of Gmsh's format share. */
import type { ExportJob } from "../format";
import { nameGroups, type NameRules, PRINTABLE } from "../view/names";
import { type ElementBlock, type ExportGroup, type ExportView, ofDimension } from "../view/view";

/** By dimension, then by order. */
const ELEMENT_TYPES = [
  [15, 15],
  [1, 8],
  [2, 9],
];

const NAME_RULES: NameRules = {
  // The format has no escapes, yet meshio takes a last backslash as one.
  clean: (name) => PRINTABLE.clean(name).replaceAll('"', "'").replace(/\\$/, "/"),
  longest: 128,
};

export function elementType({ order }: ExportView, { dimension }: ElementBlock): number {
  return ELEMENT_TYPES[dimension][order - 1];
}

/** As in Gmsh, the boundary that a file's groups leave out is saved only on request. */
export function savedGroups({ groups, saveAll }: ExportView): ExportGroup[] {
  return groups.filter(({ kind, dimension }) => kind !== "remainder" || dimension === 2 || saveAll);
}

export function physicalNames({ view, note }: ExportJob): string {
  const named = view.groups.filter(({ name }) => name !== undefined);
  const rows = ([0, 1, 2] as const)
    .flatMap((dimension) => nameGroups(ofDimension(named, dimension), NAME_RULES, note))
    .map(({ dimension, tag, name }) => `${dimension} ${tag} "${name}"\n`);
  return countedSection("PhysicalNames", rows);
}

/** A section that opens with the number of its entries, or nothing if it has none. */
export function countedSection(name: string, entries: readonly string[]): string {
  return entries.length > 0 ? `$${name}\n${entries.length}\n${entries.join("")}$End${name}\n` : "";
}
