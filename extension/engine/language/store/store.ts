/** The entities of a running script: mutable, in three dimensions, and linked by reference. */
import type { Curve } from "../../geometry";
import type { Entity, Factory, FieldOption, TransfiniteCurve } from "../../model";
import type { SourceRange } from "../../source";
import type { EntityKind } from "../observer";
import type { EntityType } from "../syntax/tree";
import type { Position, Transform } from "./transform";

export interface StoredPoint extends Entity, Position {
  size: number | undefined;
}

/** How a curve's shape follows from its points, so that it moves when they do. */
export type CurveForm =
  | { readonly type: "Line" | "Ellipse" | "Spline" | "BSpline" | "Bezier" }
  | { readonly type: "Circle"; readonly normal: Position | undefined }
  | { readonly type: "Nurbs"; readonly knots: readonly number[]; readonly degree: number }
  /** A curve that its points do not decide: `shape` is drawn at z = 0, then put by `placement`. */
  | { readonly type: "Placed"; readonly shape: Curve; readonly placement: Transform };

export interface StoredCurve extends Entity {
  readonly factory: Factory;
  form: CurveForm;
  /** From the start to the end, with any centre and axis point between them. */
  points: StoredPoint[];
  transfinite?: TransfiniteCurve;
}

export interface StoredLoop extends Entity {
  readonly factory: Factory;
  curves: { curve: StoredCurve; reversed: boolean }[];
}

export interface StoredSurface extends Entity {
  readonly factory: Factory;
  loops: StoredLoop[];
  readonly embeddedPoints: Set<StoredPoint>;
  readonly embeddedCurves: Set<StoredCurve>;
}

/** An entity as an operand. It is `reversed` where its tag has a minus sign. */
export type Shape = { readonly reversed: boolean } & (
  | { readonly type: "Point"; readonly item: StoredPoint }
  | { readonly type: "Curve"; readonly item: StoredCurve }
  | { readonly type: "Surface"; readonly item: StoredSurface }
);

export interface StoredGroup extends Entity {
  readonly name: string | undefined;
  /** Tags, with where each was written. They need not exist until the script ends. */
  readonly members: Map<number, SourceRange>;
}

export interface StoredField extends Entity {
  readonly type: string;
  readonly options: Map<string, FieldOption>;
}

/** The entities of one kind, by tag. */
export class Table<Item extends Entity> {
  readonly items = new Map<number, Item>();
  /** Tags whose definition failed. The fault is reported, so their uses stay quiet. */
  readonly failed = new Set<number>();
  highestTag = 0;

  constructor(readonly kind: EntityKind) {}

  add(item: Item): void {
    this.items.set(item.tag, item);
    this.highestTag = Math.max(this.highestTag, item.tag);
  }

  /** Frees the tag. As in Gmsh's built-in kernel, the count falls by one if it was the highest. */
  remove({ tag }: Item): void {
    this.items.delete(tag);
    if (tag === this.highestTag) this.highestTag--;
  }

  /** Lowers the count to the highest tag in use, as OpenCASCADE does after a removal. */
  recount(): void {
    if (this.items.has(this.highestTag)) return;
    this.highestTag = 0;
    for (const tags of [this.items.keys(), this.failed])
      for (const tag of tags) this.highestTag = Math.max(this.highestTag, tag);
  }

  markFailed(tag: number): void {
    this.failed.add(tag);
    this.highestTag = Math.max(this.highestTag, tag);
  }

  sortedTags(): number[] {
    return [...this.items.keys()].sort((first, second) => first - second);
  }
}

export class Store {
  readonly points = new Table<StoredPoint>("Point");
  readonly curves = new Table<StoredCurve>("Curve");
  readonly loops = new Table<StoredLoop>("Curve Loop");
  readonly surfaces = new Table<StoredSurface>("Surface");
  readonly fields = new Table<StoredField>("Field");
  readonly groups: Readonly<Record<EntityType, Table<StoredGroup>>> = {
    Point: new Table("Physical Point"),
    Curve: new Table("Physical Curve"),
    Surface: new Table("Physical Surface"),
    Volume: new Table("Physical Volume"),
  };
  /** Groups by their type and name, such as `Curve inlet`. */
  readonly namedGroups = new Map<string, StoredGroup>();
  factory: Factory = "built-in";
  backgroundField: { readonly tag: number; readonly range: SourceRange } | undefined;

  tableOf(type: Exclude<EntityType, "Volume">): Table<StoredPoint | StoredCurve | StoredSurface> {
    return type === "Point" ? this.points : type === "Curve" ? this.curves : this.surfaces;
  }

  discardGeometry(): void {
    for (const table of [this.points, this.curves, this.loops, this.surfaces]) table.items.clear();
  }

  highestPhysicalTag(): number {
    const { Point, Curve, Surface, Volume } = this.groups;
    return Math.max(Point.highestTag, Curve.highestTag, Surface.highestTag, Volume.highestTag);
  }

  /** The count that `newreg` follows. */
  highestRegionTag(): number {
    const { curves, loops, surfaces } = this;
    return Math.max(
      curves.highestTag,
      loops.highestTag,
      surfaces.highestTag,
      this.highestPhysicalTag(),
    );
  }
}
