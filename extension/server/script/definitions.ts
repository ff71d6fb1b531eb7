import type { Entity, Model, SourceRange } from "../../engine";
import type { NameUse } from "../text/names";
import { type Occurrence, occurrencesOfEntities, occurrencesOfName } from "./occurrences";
import type { Script } from "./script";
import type { ScriptFile } from "./script-file";
import type { Tagged } from "./trace";

/** The assignments whose values were read there; where the script never came, all of them. */
export function definitionsOfName(script: Script, file: ScriptFile, use: NameUse): SourceRange[] {
  if (use.role === "definition") return [use.stemRange];
  const sources = [...(file.siteOf(use)?.sources ?? [])];
  return sources.length > 0
    ? sources
    : definitionsAmong(occurrencesOfName(file, use, script.files));
}

export function definitionsOfEntities(
  script: Script,
  entities: ReadonlySet<Tagged>,
): SourceRange[] {
  const ranges = new Set<SourceRange>();
  const neverRun = new Set<Tagged>();
  for (const entity of entities) {
    const range = entity.definition?.range ?? inModel(script.model, entity)?.origin.range;
    if (range) ranges.add(range);
    else neverRun.add(entity);
  }
  if (neverRun.size === 0) return [...ranges];
  return [...ranges, ...definitionsAmong(occurrencesOfEntities(neverRun, script.files))];
}

function definitionsAmong(occurrences: readonly Occurrence[]): SourceRange[] {
  return occurrences.filter(({ role }) => role === "definition").map(({ range }) => range);
}

export function inModel(model: Model, { kind, tag }: Tagged): Entity | undefined {
  if (kind === "Point") return model.points.get(tag);
  if (kind === "Curve") return model.curves.get(tag);
  if (kind === "Curve Loop") return model.loops.get(tag);
  return kind === "Surface" ? model.surfaces.get(tag) : undefined;
}
