import type { Statement, TagKind } from "../../../webview/drawing";
import type {
  EntityKind,
  EvaluationObserver,
  Model,
  Origin,
  SourceFile,
  SourceRange,
} from "../../engine";
import { toLocation } from "./analyse-sources";

interface Entry {
  readonly index: number;
  readonly range: SourceRange;
  readonly tags: Partial<Record<TagKind, Set<number>>>;
}

export const KIND_BY_DIMENSION = ["points", "curves", "surfaces"] as const;

const REFERENCED_KINDS: Partial<Record<EntityKind, TagKind>> = {
  Point: "points",
  Curve: "curves",
  Surface: "surfaces",
  Field: "fields",
};

/** Gathers, for each stretch of text, the entities that it makes or names. */
export class StatementIndex {
  private readonly entries: Entry[] = [];
  private readonly byRange = new Map<SourceFile, Map<string, Entry>>();

  /** Notes the tags that the script names, for statements such as `Transfinite` that make none. */
  readonly observer: EvaluationObserver = {
    entity: (role, entityKind, tag, range) => {
      const kind = REFERENCED_KINDS[entityKind];
      if (role === "reference" && kind) this.addRange(range, kind, [Math.abs(tag)]);
    },
  };

  /** Credits a statement, and each loop, call and include around it. Gives the statement's index. */
  add({ range, frame }: Origin, kind: TagKind, tags: readonly number[]): number {
    for (let outer = frame; outer; outer = outer.parent) this.addRange(outer.range, kind, tags);
    return this.addRange(range, kind, tags);
  }

  /** Credits what is not drawn as an entity of its own. */
  addCollections({ loops, physicalGroups, fields }: Model): void {
    for (const { origin, curves } of loops.values()) {
      const tags = curves.map(({ curve }) => curve.tag);
      this.addRange(origin.range, "curves", tags);
    }
    for (const { origin, dimension, members } of physicalGroups) {
      this.addRange(origin.range, KIND_BY_DIMENSION[dimension], members);
    }
    for (const { origin, tag, options } of fields.values()) {
      this.add(origin, "fields", [tag]);
      for (const { range } of options.values()) this.addRange(range, "fields", [tag]);
    }
  }

  statements(): Statement[] {
    return this.entries.map(({ range, tags }) => ({
      location: toLocation(range),
      tags: Object.fromEntries(Object.entries(tags).map(([kind, set]) => [kind, [...set]])),
    }));
  }

  private addRange(range: SourceRange, kind: TagKind, tags: readonly number[]): number {
    const inFile = this.byRange.get(range.file) ?? new Map<string, Entry>();
    this.byRange.set(range.file, inFile);
    const key = `${range.start} ${range.end}`;
    let entry = inFile.get(key);
    if (!entry) {
      entry = { index: this.entries.length, range, tags: {} };
      this.entries.push(entry);
      inFile.set(key, entry);
    }
    const known = (entry.tags[kind] ??= new Set());
    for (const tag of tags) known.add(tag);
    return entry.index;
  }
}
