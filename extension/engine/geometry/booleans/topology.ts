/**
 * What booleans take and give. The parts are immutable and compared by identity: a part that an
 * operation leaves alone is the same object in its result.
 */
import type { Bounds } from "../bounds";
import { unionOfBounds } from "../box-index";
import type { Curve, Vector } from "../curve";
import { sweptArea } from "../measures";
import { piecesOf } from "../piece";
import { pinnedCurve } from "../pinned-curve";

export class Vertex implements Vector {
  readonly x: number;
  readonly y: number;

  constructor(
    { x, y }: Vector,
    /** The coincident vertices that it stands for. */
    readonly merged: readonly Vertex[] = [],
  ) {
    this.x = x;
    this.y = y;
  }
}

/** A plate that is drilled again and again brings the same shapes to each operation. */
const boundsByShape = new WeakMap<Curve, Bounds>();
const areasByShape = new WeakMap<Curve, number>();

export class Edge {
  /** The shape, ending exactly on the vertices. */
  readonly curve: Curve;
  private cachedBounds: Bounds | undefined;
  private cachedArea: number | undefined;

  constructor(
    /** Ends within the tolerance of the vertices. Cuts are taken from it, so no error piles up. */
    readonly shape: Curve,
    readonly start: Vertex,
    readonly end: Vertex,
    /** The operand's edge that it was cut from. */
    readonly source?: Edge,
  ) {
    this.curve = pinnedCurve(shape, start, end);
  }

  get bounds(): Bounds {
    return (this.cachedBounds ??= this.measure(boundsByShape, () =>
      unionOfBounds(piecesOf(this.curve)),
    ));
  }

  /** The signed area between the edge and its chord. */
  get bulgeArea(): number {
    return (this.cachedArea ??= this.measure(areasByShape, () =>
      sweptArea(this.curve, this.start),
    ));
  }

  get middle(): Vector {
    return this.curve.pointAt(0.5);
  }

  private measure<Value>(known: WeakMap<Curve, Value>, work: () => Value): Value {
    if (this.shape.kind === "line") return work();
    const value = known.get(this.shape) ?? work();
    known.set(this.shape, value);
    return value;
  }
}

/** An edge as it bounds a face. */
export interface Side {
  readonly edge: Edge;
  readonly reversed: boolean;
}

/** The sides of one closed ring. They are listed as they are to be numbered, not end to end. */
export type Wire = readonly Side[];

export class Face {
  constructor(
    readonly wires: readonly Wire[],
    /** It lies to the right of its sides, not to the left. */
    readonly clockwise: boolean,
    readonly innerEdges: readonly Edge[] = [],
    readonly innerVertices: readonly Vertex[] = [],
  ) {}

  get sides(): Side[] {
    return this.wires.flat();
  }
}

export type Part = Vertex | Edge | Face;

export function dimensionOf(part: Part): number {
  return part instanceof Face ? 2 : part instanceof Edge ? 1 : 0;
}

export function edgesOf(part: Part): Edge[] {
  if (part instanceof Face) return [...part.sides.map(({ edge }) => edge), ...part.innerEdges];
  return part instanceof Edge ? [part] : [];
}

/** The vertices that end no edge of the part. */
export function loneVerticesOf(part: Part): readonly Vertex[] {
  return part instanceof Face ? part.innerVertices : part instanceof Vertex ? [part] : [];
}

export function boundsAt({ x, y }: Vector): Bounds {
  return { minX: x, minY: y, maxX: x, maxY: y };
}

export function boundsOf(part: Part): Bounds {
  if (part instanceof Vertex) return boundsAt(part);
  return unionOfBounds(edgesOf(part).map(({ bounds }) => bounds));
}

export function tailOf({ edge, reversed }: Side): Vertex {
  return reversed ? edge.end : edge.start;
}

export function headOf({ edge, reversed }: Side): Vertex {
  return reversed ? edge.start : edge.end;
}

export function turned({ edge, reversed }: Side): Side {
  return { edge, reversed: !reversed };
}

/** Positive if the wire runs counter-clockwise. */
export function wireArea(wire: Wire): number {
  const { x, y } = wire[0].edge.start;
  let area = 0;
  for (const { edge, reversed } of wire) {
    const { start, end } = edge;
    const underChord = ((start.x - x) * (end.y - y) - (start.y - y) * (end.x - x)) / 2;
    area += (reversed ? -1 : 1) * (underChord + edge.bulgeArea);
  }
  return area;
}

/** The operands are not valid faces. */
export class BooleanFault extends Error {
  constructor(
    readonly kind: "crossing" | "stray-hole",
    readonly face: Face,
    readonly point: Vector,
  ) {
    super(kind);
  }
}
