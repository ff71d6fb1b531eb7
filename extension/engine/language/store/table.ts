import type { Entity } from "../../model";
import type { EntityKind } from "../observer";

/** The entities of one kind, by tag. */
export class Table<Item extends Entity> {
  readonly items = new Map<number, Item>();
  /** Tags whose definition failed. The fault is reported, so their uses stay quiet. */
  readonly failed = new Set<number>();
  highestTag = 0;
  /** Whether tags were skipped since the last recount. */
  hasSkipped = false;
  private readonly added: Item[] = [];

  constructor(readonly kind: EntityKind) {}

  add(item: Item): void {
    this.items.set(item.tag, item);
    this.added.push(item);
    this.highestTag = Math.max(this.highestTag, item.tag);
  }

  /** False for an entity that was removed, even if another has its tag now. */
  has(item: Item): boolean {
    return this.items.get(item.tag) === item;
  }

  /** The entities added since this was last asked. */
  takeAdded(): Item[] {
    return this.added.splice(0).filter((item) => this.has(item));
  }

  /** Uses up the tags to `tag`, which Gmsh gives to duplicates that it then merges away. */
  skipTo(tag: number): void {
    this.highestTag = Math.max(this.highestTag, tag);
    this.hasSkipped = true;
  }

  /** Frees the tag. As in Gmsh's built-in kernel, the count falls by one if it was the highest. */
  remove({ tag }: Item): void {
    this.items.delete(tag);
    if (tag === this.highestTag) this.highestTag--;
  }

  /** Frees the tags of those that are still here, and recounts, as OpenCASCADE does. */
  release(items: Iterable<Item>): void {
    for (const item of items) if (this.has(item)) this.items.delete(item.tag);
    this.recount();
  }

  /** Lowers the count to the highest tag in use. That is seldom far, so it first steps down. */
  recount(): void {
    this.hasSkipped = false;
    for (let steps = this.items.size; steps > 0; steps--, this.highestTag--) {
      if (this.items.has(this.highestTag) || this.failed.has(this.highestTag)) return;
    }
    this.highestTag = 0;
    for (const tags of [this.items.keys(), this.failed])
      for (const tag of tags) this.highestTag = Math.max(this.highestTag, tag);
  }

  clear(): void {
    this.items.clear();
    this.failed.clear();
    this.highestTag = 0;
  }

  markFailed(tag: number): void {
    this.failed.add(tag);
    this.highestTag = Math.max(this.highestTag, tag);
  }

  sortedTags(): number[] {
    return [...this.items.keys()].sort((first, second) => first - second);
  }
}
