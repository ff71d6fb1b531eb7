/** What happened at each place of a script while it ran. */
import type {
  EntityKind,
  EvaluationObserver,
  Frame,
  Role,
  SourceFile,
  SourceRange,
  Value,
} from "../../engine";
import type { TagKind } from "../text/tag-slots";
import { Samples } from "./samples";

/** One entity. A tag that is freed and given again names another. */
export interface Tagged {
  readonly kind: TagKind;
  readonly tag: number;
  definition?: { readonly range: SourceRange; readonly frame: Frame | undefined };
}

/** An expression that gave tags. */
export interface TagSite {
  readonly range: SourceRange;
  readonly role: Role;
  readonly entities: Set<Tagged>;
}

export interface NameSite {
  readonly range: SourceRange;
  /** Several if the name is computed, as `a~{i}` is. */
  readonly names: Set<string>;
  readonly values: Partial<Record<Role, Samples>>;
  /** The assignments whose values were read here. */
  readonly sources: Set<SourceRange>;
}

type Positions = Parameters<Required<EvaluationObserver>["points"]>[0];

/** One record for each place, by file and starting offset. */
class Sites<Site> {
  private readonly byPath = new Map<string, Map<number, Site>>();

  in(path: string): ReadonlyMap<number, Site> {
    return this.byPath.get(path) ?? new Map();
  }

  ensure({ file, start }: SourceRange, create: () => Site): Site {
    return ensure(
      ensure(this.byPath, file.path, () => new Map<number, Site>()),
      start,
      create,
    );
  }
}

export class Trace implements EvaluationObserver {
  readonly tags = new Sites<TagSite>();
  readonly names = new Sites<NameSite>();
  readonly newTags = new Sites<{ readonly range: SourceRange; readonly values: Samples }>();
  readonly includes = new Sites<{ readonly range: SourceRange; readonly path: string }>();
  /** The entity that last had each tag. */
  readonly entities = new Map<TagKind, Map<number, Tagged>>();
  /** The last assignment to each variable. */
  readonly assignments = new Map<string, { readonly range: SourceRange; readonly value: Value }>();
  readonly macros = new Set<string>();
  positions: Positions = new Map();

  /** A tag may be mentioned before it is defined, or without ever being. */
  latest(kind: TagKind, tag: number): Tagged {
    const byTag = ensure(this.entities, kind, () => new Map<number, Tagged>());
    return ensure(byTag, tag, () => ({ kind, tag }));
  }

  entity(
    role: Role,
    kind: EntityKind,
    tag: number,
    range: SourceRange,
    frame: Frame | undefined,
  ): void {
    let entity = this.latest(kind, tag);
    if (role === "definition") {
      if (entity.definition) this.entities.get(kind)?.set(tag, (entity = { kind, tag }));
      entity.definition = { range, frame };
    }
    this.tags.ensure(range, () => ({ range, role, entities: new Set() })).entities.add(entity);
  }

  variable(role: Role, name: string, range: SourceRange, value: Value): void {
    const site = this.noteName(name, range);
    (site.values[role] ??= new Samples()).add(value);
    const source = this.assignments.get(name)?.range;
    if (role === "definition") this.assignments.set(name, { range, value });
    else if (source) site.sources.add(source);
  }

  macro(role: Role, name: string, range: SourceRange): void {
    if (role === "definition") this.macros.add(name);
    this.noteName(name, range);
  }

  newTag(range: SourceRange, tag: number): void {
    this.newTags.ensure(range, () => ({ range, values: new Samples() })).values.add(tag);
  }

  include(range: SourceRange, { path }: SourceFile): void {
    this.includes.ensure(range, () => ({ range, path }));
  }

  points(positions: Positions): void {
    this.positions = positions;
  }

  private noteName(name: string, range: SourceRange): NameSite {
    const site = this.names.ensure(range, () => ({
      range,
      names: new Set(),
      values: {},
      sources: new Set(),
    }));
    site.names.add(name);
    return site;
  }
}

function ensure<Key, Item>(map: Map<Key, Item>, key: Key, create: () => Item): Item {
  let item = map.get(key);
  if (item === undefined) map.set(key, (item = create()));
  return item;
}
