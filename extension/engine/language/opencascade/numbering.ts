/** Gives tags to the parts of a result that have none, in OpenCASCADE's order. */
import {
  dimensionOf,
  Edge,
  edgesOf,
  Face,
  loneVerticesOf,
  type Part,
  type Wire,
} from "../../geometry/booleans";
import type { Store } from "../store/store";

export class Numbering {
  /** The parts that are to become new entities. */
  readonly tags = new Map<Part | Wire, number>();
  /** The highest tag so far of points, curves and surfaces. */
  private readonly highest: number[];
  private highestLoop: number;

  constructor(
    store: Store,
    /** Whether the part is an entity that is still in the store. */
    private readonly isStored: (part: Part | Wire) => boolean,
    /** Parts whose tags are settled. Their own edges and vertices are numbered last. */
    reserved: ReadonlyMap<Part, number> = new Map(),
  ) {
    this.highest = [store.points, store.curves, store.surfaces].map((table) => table.highestTag);
    this.highestLoop = store.loops.highestTag;
    for (const [part, tag] of reserved) this.assign(part, tag);
  }

  /** Numbers faces, then edges, then vertices, and gives those that no new part brought along. */
  numberAll(parts: readonly Part[]): Part[] {
    const edges = parts.flatMap(edgesOf);
    const vertices = parts.flatMap((part) => [
      ...edgesOf(part).flatMap(({ start, end }) => [start, end]),
      ...loneVerticesOf(part),
    ]);
    const faces = parts.filter((part) => part instanceof Face);
    return [...faces, ...edges, ...vertices].filter((part) => this.number(part));
  }

  /** Numbers a part and then, depth first, all that it holds. False if it had a tag. */
  number(part: Part, tag?: number): boolean {
    if (this.hasTag(part)) return false;
    this.assign(part, tag);
    if (part instanceof Face) {
      for (const wire of part.wires)
        if (!this.hasTag(wire)) this.tags.set(wire, ++this.highestLoop);
      // Inner edges count as a wire too.
      if (part.innerEdges.length > 0) this.highestLoop++;
      for (const held of [...edgesOf(part), ...part.innerVertices]) this.number(held);
    } else if (part instanceof Edge) {
      for (const vertex of [part.start, part.end]) this.number(vertex);
    }
    return true;
  }

  private hasTag(part: Part | Wire): boolean {
    return this.tags.has(part) || this.isStored(part);
  }

  private assign(part: Part, given: number | undefined): void {
    const dimension = dimensionOf(part);
    const tag = given ?? this.highest[dimension] + 1;
    this.highest[dimension] = Math.max(this.highest[dimension], tag);
    this.tags.set(part, tag);
  }
}
