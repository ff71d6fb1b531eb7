/** Renames a variable or macro wherever it is written, in code that never ran too. */
import { basename } from "node:path";
import type { Range, RenameParams } from "vscode-languageserver";
import type { SourceRange } from "../../engine";
import { type LocatedEdit, toLocation, toRange } from "../locations";
import type { Caret, Script } from "../script/script";
import { isReserved } from "../text/facts";
import type { NameUse } from "../text/names";
import { Refusal } from "../threads/refusal";

/** The names that change together. `a~{1}` is `a_1`, so both spellings of a family follow `a`. */
interface Target {
  readonly kind: NameUse["kind"];
  readonly stem: string;
  readonly isFamily: boolean;
}

export function prepareRename(caret: Caret): Range {
  const { use, target } = renameable(caret);
  return toRange(stemOf(use, target));
}

export function rename(caret: Caret, { newName }: RenameParams): LocatedEdit[] {
  const { target } = renameable(caret);
  const uses = usesIn(caret.script);
  requireFree(newName, target, uses);
  return uses
    .filter((use) => belongsTo(target, use))
    .map((use) => ({ ...toLocation(stemOf(use, target)), newText: newName }));
}

function renameable({ script, file, offset }: Caret): { use: NameUse; target: Target } {
  const use = file.nameAt(offset);
  if (!use) throw new Refusal("Only variables and macros can be renamed.");
  const families = usesIn(script)
    .filter(({ isIndexed }) => isIndexed)
    .map(({ kind, stem }): Target => ({ kind, stem, isFamily: true }))
    .filter((family) => belongsTo(family, use))
    .sort((first, second) => first.stem.length - second.stem.length);
  const target = families.at(0) ?? { kind: use.kind, stem: use.stem, isFamily: false };
  requireWrittenOut(script, target);
  return { use, target };
}

function usesIn(script: Script): NameUse[] {
  return script.files.flatMap(({ names }) => names);
}

function belongsTo(target: Target, { kind, stem, isIndexed }: NameUse): boolean {
  if (kind !== target.kind) return false;
  return isIndexed ? target.isFamily && covers(target, `${stem}_0`) : covers(target, stem);
}

function covers({ stem, isFamily }: Target, name: string): boolean {
  if (!isFamily) return name === stem;
  return name.startsWith(stem) && /^(_-?\d+)+$/.test(name.slice(stem.length));
}

function stemOf({ stemRange }: NameUse, { stem }: Target): SourceRange {
  return { ...stemRange, end: stemRange.start + stem.length };
}

/** A name that is put together from strings cannot be edited, and would be left behind. */
function requireWrittenOut(script: Script, target: Target): void {
  for (const { source, names } of script.files) {
    const written = new Set(names.map(({ start }) => start));
    for (const [start, site] of script.trace.names.in(source.path)) {
      if (written.has(start) || ![...site.names].some((name) => covers(target, name))) continue;
      const place = `line ${source.locate(start).line} of ${basename(source.path)}`;
      throw new Refusal(`'${target.stem}' cannot be renamed: ${place} builds it from a string.`);
    }
  }
}

function requireFree(name: string, target: Target, uses: readonly NameUse[]): void {
  if (!/^[A-Za-z_]\w*$/.test(name)) {
    throw new Refusal("A name has only letters, digits and underscores, and starts with no digit.");
  }
  if (isReserved(name)) throw new Refusal(`'${name}' is a word of the language.`);
  const clashes = (use: NameUse): boolean =>
    belongsTo({ ...target, stem: name }, use) ||
    (use.isIndexed && use.kind === target.kind && covers({ ...use, isFamily: true }, name));
  if (uses.some((use) => !belongsTo(target, use) && clashes(use))) {
    throw new Refusal(`'${name}' is already in use.`);
  }
}
