import { parse, type SourceFile, type SourceRange, type SyntaxTree } from "../../engine";
import { literalTagsIn } from "../text/literal-tags";
import { namesIn, type NameUse } from "../text/names";
import type { NameSite, TagSite, Trace } from "./trace";

/** One file of a script: its text joined to what the run saw there. Each part is made on demand. */
export class ScriptFile {
  private cachedTree: SyntaxTree | undefined;
  private cachedNames: NameUse[] | undefined;
  private cachedTags: TagSite[] | undefined;

  constructor(
    readonly source: SourceFile,
    private readonly trace: Trace,
  ) {}

  get tree(): SyntaxTree {
    return (this.cachedTree ??= parse(this.source));
  }

  get names(): readonly NameUse[] {
    return (this.cachedNames ??= namesIn(this.tree));
  }

  get tags(): readonly TagSite[] {
    return (this.cachedTags ??= this.findTags());
  }

  nameAt(offset: number): NameUse | undefined {
    return this.names.find(({ stemRange }) => touches(stemRange, offset));
  }

  /** Nothing if the script never came by. */
  siteOf({ start }: NameUse): NameSite | undefined {
    return this.trace.names.in(this.source.path).get(start);
  }

  /** The innermost tags here. On an end of `1:4`, they narrow to that one. */
  tagsAt(offset: number): TagSite | undefined {
    const site = this.tags.findLast(({ range }) => touches(range, offset));
    if (!site || site.entities.size === 1) return site;
    const { file, start, end } = site.range;
    for (const number of file.text.slice(start, end).matchAll(/(?<=(^|:)[\s-]*)\d+(?=\s*(:|$))/g)) {
      const from = start + number.index;
      const range = { file, start: from, end: from + number[0].length };
      const named = [...site.entities].filter(({ tag }) => tag === Number(number[0]));
      if (touches(range, offset) && named.length > 0) {
        return { range, role: site.role, entities: new Set(named) };
      }
    }
    return site;
  }

  private findTags(): TagSite[] {
    const { source, trace } = this;
    const evaluated = [...trace.tags.in(source.path).values()];
    const covered = new Uint8Array(source.text.length);
    for (const { range } of evaluated) covered.fill(1, range.start, range.end);
    const written = literalTagsIn(source, (offset) => covered[offset] === 1).map(
      ({ kind, tag, role, range }) => ({
        range,
        role,
        entities: new Set([trace.latest(kind, tag)]),
      }),
    );
    return [...evaluated, ...written].sort((one, other) => one.range.start - other.range.start);
  }
}

/** A caret just after a word is still on it. */
export function touches(
  { start, end }: Pick<SourceRange, "start" | "end">,
  offset: number,
): boolean {
  return start <= offset && offset <= end;
}
