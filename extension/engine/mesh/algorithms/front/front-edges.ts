import { IntegerList, resized } from "../../triangulation/arrays";
import { NONE } from "../../triangulation/topology";

const enum Item {
  From,
  To,
  Behind,
  /** The next edge that leaves the same vertex. */
  Sibling,
  Count,
}

/** The directed edges of a front, found by their ends. A closed edge's number is used again. */
export class FrontEdges {
  /** The edges opened since the caller last emptied this list. Some may have closed again. */
  readonly opened = new IntegerList();
  private readonly records = new IntegerList();
  private readonly unused = new IntegerList();
  private firstLeaving = new Int32Array(0);

  from(edge: number): number {
    return this.records.items[edge + Item.From];
  }

  to(edge: number): number {
    return this.records.items[edge + Item.To];
  }

  /** The twin of the half-edge to come: `~wall`, or a half-edge of a finished triangle. */
  behind(edge: number): number {
    return this.records.items[edge + Item.Behind];
  }

  isOpen(edge: number): boolean {
    return this.from(edge) !== NONE;
  }

  touches(vertex: number): boolean {
    return this.firstAt(vertex) !== NONE;
  }

  /** The edge from a to b, or NONE. */
  find(a: number, b: number): number {
    let edge = this.firstAt(a);
    while (edge !== NONE && this.to(edge) !== b) edge = this.records.items[edge + Item.Sibling];
    return edge;
  }

  open(from: number, to: number, behind: number): void {
    const { records, unused } = this;
    const known = this.firstLeaving.length;
    if (from >= known)
      this.firstLeaving = resized(this.firstLeaving, 2 * from + 2).fill(NONE, known);
    const edge = unused.length > 0 ? unused.pop() : records.length;
    while (records.length < edge + Item.Count) records.push(NONE);
    records.items[edge + Item.From] = from;
    records.items[edge + Item.To] = to;
    records.items[edge + Item.Behind] = behind;
    records.items[edge + Item.Sibling] = this.firstLeaving[from];
    this.firstLeaving[from] = edge;
    this.opened.push(edge);
  }

  close(edge: number): void {
    const { items } = this.records;
    const from = this.from(edge);
    let before = this.firstLeaving[from];
    if (before === edge) this.firstLeaving[from] = items[edge + Item.Sibling];
    else {
      while (items[before + Item.Sibling] !== edge) before = items[before + Item.Sibling];
      items[before + Item.Sibling] = items[edge + Item.Sibling];
    }
    items[edge + Item.From] = NONE;
    this.unused.push(edge);
  }

  private firstAt(vertex: number): number {
    return vertex < this.firstLeaving.length ? this.firstLeaving[vertex] : NONE;
  }
}
