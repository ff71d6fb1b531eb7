/** Turns numbered parts into stored entities. */
import { Edge, Face, type Part, type Vertex, type Wire } from "../../geometry/booleans";
import type { Entity } from "../../model";
import type { Origin } from "../../source";
import type { Context } from "../evaluate/context";
import { addDerived } from "../evaluate/tags";
import type { Shape, StoredCurve, StoredLoop, StoredPoint, StoredSurface } from "../store/store";
import type { Table } from "../store/table";
import type { Numbering } from "./numbering";
import type { Operands } from "./operands";
import { formIn, positionIn } from "./placement";

const factory = "opencascade";

export class EntityMaker {
  readonly made = new Map<Part | Wire, Entity>();

  constructor(
    private readonly context: Context,
    private readonly operands: Operands,
    private readonly numbering: Numbering,
    /** Of whatever does not come from an operand. */
    private readonly origin: Origin,
    /** The part that a statement defines. Its caller adds it to the store. */
    private readonly defined?: Part,
  ) {}

  shapeOf(part: Part): Shape {
    const reversed = false;
    if (part instanceof Face) return { type: "Surface", item: this.surfaceOf(part), reversed };
    if (part instanceof Edge) return { type: "Curve", item: this.curveOf(part), reversed };
    return { type: "Point", item: this.pointOf(part), reversed };
  }

  surfaceOf(face: Face): StoredSurface {
    const old = this.operands.surfaces.entities.get(face);
    return this.entityOf(face, old, this.context.store.surfaces, (tag) => ({
      tag,
      origin: old?.origin ?? this.originOf(face),
      factory,
      loops: face.wires.map((wire) => this.loopOf(wire)),
      embeddedCurves: new Set(face.innerEdges.map((edge) => this.curveOf(edge))),
      embeddedPoints: new Set(face.innerVertices.map((vertex) => this.pointOf(vertex))),
    }));
  }

  /** A piece of a curve keeps that curve's origin. */
  curveOf(edge: Edge): StoredCurve {
    const { entities } = this.operands.curves;
    return this.entityOf(edge, entities.get(edge), this.context.store.curves, (tag) => ({
      tag,
      origin: this.originOf(edge, entities.get(edge.source ?? edge)),
      factory,
      form: formIn(this.operands.plane, edge.shape),
      points: [this.pointOf(edge.start), this.pointOf(edge.end)],
    }));
  }

  /** Where points were merged, the smallest of their sizes holds. */
  private pointOf(vertex: Vertex): StoredPoint {
    const { entities } = this.operands.points;
    return this.entityOf(vertex, entities.get(vertex), this.context.store.points, (tag) => {
      const sources = [vertex, ...vertex.merged].flatMap((source) => entities.get(source) ?? []);
      const sizes = sources.flatMap(({ size }) => size ?? []);
      return {
        tag,
        origin: this.originOf(vertex, sources.at(0)),
        ...positionIn(this.operands.plane, vertex),
        size: sizes.length > 0 ? Math.min(...sizes) : undefined,
      };
    });
  }

  private loopOf(wire: Wire): StoredLoop {
    const { store } = this.context;
    const old = this.operands.loops.entities.get(wire);
    return this.entityOf(wire, old, store.loops, (tag) => ({
      tag,
      origin: this.origin,
      factory,
      curves: wire.map(({ edge, reversed }) => ({ curve: this.curveOf(edge), reversed })),
    }));
  }

  private originOf(part: Part, source?: Entity): Origin {
    return { ...(source?.origin ?? this.origin), derived: part !== this.defined };
  }

  private entityOf<Item extends Entity>(
    part: Part | Wire,
    old: Item | undefined,
    table: Table<Item>,
    make: (tag: number) => Item,
  ): Item {
    const known = this.made.get(part) as Item | undefined;
    if (known) return known;
    if (old && table.items.get(old.tag) === old) return old;
    // Only the loops of a surface that keeps its tag go unnumbered. No script can name a negative.
    const item = make(this.numbering.tags.get(part) ?? -this.context.entityCount - 1);
    this.made.set(part, item);
    return part === this.defined ? item : addDerived(this.context, table, item);
  }
}
