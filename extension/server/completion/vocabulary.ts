/** The names and tags that a run of a script left, as plain data for completion. */
import { Summaries, writtenValue } from "../describe/summaries";
import { formatSample } from "../describe/values";
import { inModel } from "../script/definitions";
import { sampleOf } from "../script/samples";
import type { Caret, Script } from "../script/script";
import type { Tagged } from "../script/trace";
import type { TagKind } from "../text/tag-slots";

export interface Vocabulary {
  /** With the last value of each, as text. */
  readonly variables: ReadonlyMap<string, string>;
  readonly macros: readonly string[];
  /** With a summary of each. */
  readonly entities: ReadonlyMap<TagKind, ReadonlyMap<number, string>>;
  readonly fieldTypes: ReadonlyMap<number, string>;
}

/** Of each kind, the latest are offered. */
const MOST_OFFERED = 5000;

export function vocabulary({ script }: Caret): Vocabulary {
  const { assignments, macros, entities } = script.trace;
  const summaries = new Summaries(script);
  const offered = (kind: TagKind): Tagged[] => existing(script, kind).slice(-MOST_OFFERED);
  return {
    variables: new Map(
      [...assignments]
        .slice(-MOST_OFFERED)
        .map(([name, { value }]) => [name, formatSample(sampleOf(value))]),
    ),
    macros: [...macros],
    entities: new Map(
      [...entities.keys()].map((kind) => [
        kind,
        new Map(offered(kind).map((entity) => [entity.tag, summaries.of(entity)])),
      ]),
    ),
    fieldTypes: new Map(offered("Field").map((field) => [field.tag, writtenValue(field)])),
  };
}

/** A script that left no model, as a 3D one may, does not tell which were deleted. */
function existing({ trace, model }: Script, kind: TagKind): Tagged[] {
  const defined = [...(trace.entities.get(kind)?.values() ?? [])].filter((each) => each.definition);
  if (kind === "Point") return defined.filter(({ tag }) => trace.positions.has(tag));
  const kept = defined.filter((entity) => inModel(model, entity));
  return kept.length > 0 ? kept : defined;
}
