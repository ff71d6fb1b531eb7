import { IntegerList } from "../../triangulation/arrays";

/** First in, first out within each level; lower levels first. */
export class FrontQueue {
  private readonly levels: IntegerList[] = [];
  private readonly heads: number[] = [];
  /** The level of the item last taken, or a lower one that has been filled since. */
  private lowest = 0;

  push(item: number, level: number): void {
    while (this.levels.length <= level) {
      this.levels.push(new IntegerList());
      this.heads.push(0);
    }
    this.levels[level].push(item);
    if (level < this.lowest) this.lowest = level;
  }

  /** Finds the next item, if any is left. Call before each `take`. */
  advance(): boolean {
    for (; this.lowest < this.levels.length; this.lowest++) {
      const list = this.levels[this.lowest];
      const head = this.heads[this.lowest];
      if (2 * head >= list.length && head > 0) {
        list.items.copyWithin(0, head, list.length);
        list.length -= head;
        this.heads[this.lowest] = 0;
      }
      if (list.length > 0) return true;
    }
    return false;
  }

  take(): number {
    return this.levels[this.lowest].items[this.heads[this.lowest]++];
  }
}
