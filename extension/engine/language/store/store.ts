/** The entities of a running script: mutable, in three dimensions, and linked by reference. */
import type { Curve } from "../../geometry";
import type {
  Entity,
  Factory,
  FieldOption,
  PeriodicCurve,
  TransfiniteCurve,
  TransfiniteSurface,
} from "../../model";
import type { SourceRange } from "../../source";
import type { EntityType } from "../syntax/tree";
import { Table } from "./table";
import type { Axis, Position, Transform } from "./transform";

/** OpenCASCADE renumbers what a transform leaves behind, so a tag may change. */
interface Numbered extends Entity {
  tag: number;
}

export interface StoredPoint extends Numbered, Position {
  size: number | undefined;
}

/** How a curve's shape follows from its points, so that it moves when they do. */
export type CurveForm =
  | { readonly type: "Line" | "Ellipse" | "Spline" | "BSpline" | "Bezier" }
  /** A half turn runs counter-clockwise about `normal`, unless it is a copy made `backwards`. */
  | { readonly type: "Circle"; readonly normal: Position | undefined; readonly backwards?: boolean }
  | { readonly type: "Nurbs"; readonly knots: readonly number[]; readonly degree: number }
  | PlacedForm;

/** A curve that its points do not decide: `shape` is drawn at z = 0, then put by `placement`. */
export interface PlacedForm {
  readonly type: "Placed";
  readonly shape: Curve;
  readonly placement: Transform;
}

export interface StoredCurve extends Numbered {
  readonly factory: Factory;
  form: CurveForm;
  /** From the start to the end, with any centre and axis point between them. */
  points: StoredPoint[];
  transfinite?: TransfiniteCurve;
  layers?: readonly number[];
  periodic?: StoredPeriodicity;
}

export interface StoredPeriodicity extends Omit<PeriodicCurve, "master" | "affine"> {
  readonly master: StoredCurve;
  readonly map?: Transform;
}

/** A curve, walked from its start or from its end. */
export interface Step {
  curve: StoredCurve;
  reversed: boolean;
}

/** The built-in factory gives no tags to the loops of copies: those are in no table. */
export interface StoredLoop extends Numbered {
  readonly factory: Factory;
  curves: Step[];
}

export interface StoredSurface extends Numbered {
  readonly factory: Factory;
  loops: StoredLoop[];
  /** For each loop, whether the boundary lists it backwards. */
  readonly backwards?: readonly boolean[];
  readonly embeddedPoints: Set<StoredPoint>;
  readonly embeddedCurves: Set<StoredCurve>;
  transfinite?: Omit<TransfiniteSurface, "corners"> & { readonly corners: readonly StoredPoint[] };
}

/** Only an extrusion makes a volume. We keep it for its tags, and mesh its base. */
export interface StoredVolume extends Entity {
  readonly base: StoredSurface;
  readonly top: StoredSurface;
  readonly sides: readonly { readonly source: Step; readonly face: StoredSurface }[];
  /** The axis about which the base was turned, if it was. */
  readonly axis: Axis | undefined;
}

/** An entity as an operand. It is `reversed` where its tag has a minus sign. */
export type Shape = { readonly reversed: boolean } & (
  | { readonly type: "Point"; readonly item: StoredPoint }
  | { readonly type: "Curve"; readonly item: StoredCurve }
  | { readonly type: "Surface"; readonly item: StoredSurface }
  | { readonly type: "Volume"; readonly item: StoredVolume }
);

export interface StoredGroup extends Entity {
  readonly name: string | undefined;
  /** Tags, with where each was written. They need not exist until the script ends. */
  readonly members: Map<number, SourceRange>;
  /** The members that were written with a minus sign. */
  readonly reversed: Set<number>;
}

export interface StoredField extends Entity {
  readonly type: string;
  readonly options: Map<string, FieldOption>;
}

export class Store {
  readonly points = new Table<StoredPoint>("Point");
  readonly curves = new Table<StoredCurve>("Curve");
  readonly loops = new Table<StoredLoop>("Curve Loop");
  readonly surfaces = new Table<StoredSurface>("Surface");
  readonly volumes = new Table<StoredVolume>("Volume");
  readonly fields = new Table<StoredField>("Field");
  readonly groups: Readonly<Record<EntityType, Table<StoredGroup>>> = {
    Point: new Table("Physical Point"),
    Curve: new Table("Physical Curve"),
    Surface: new Table("Physical Surface"),
    Volume: new Table("Physical Volume"),
  };
  /** Groups by their type and name, such as `Curve inlet`. */
  readonly namedGroups = new Map<string, StoredGroup>();
  /** What each entity that `Coherence` removed was merged into. */
  readonly merged = new WeakMap<Entity, { readonly into: Entity; readonly reversed: boolean }>();
  factory: Factory = "built-in";
  /** Entities that Gmsh may number otherwise, each with the boolean that made it. */
  readonly uncertain = new Map<Entity, SourceRange>();
  backgroundField: { readonly tag: number; readonly range: SourceRange } | undefined;

  tableOf(type: EntityType): Table<Shape["item"]> {
    if (type === "Volume") return this.volumes;
    return type === "Point" ? this.points : type === "Curve" ? this.curves : this.surfaces;
  }

  discardGeometry(): void {
    for (const table of this.geometry()) table.items.clear();
  }

  clear(): void {
    for (const table of [...this.geometry(), this.fields]) table.clear();
    this.clearGroups();
    this.backgroundField = undefined;
  }

  clearGroups(): void {
    for (const table of Object.values(this.groups)) table.clear();
    this.namedGroups.clear();
  }

  private geometry(): Table<Entity>[] {
    return [this.points, this.curves, this.loops, this.surfaces, this.volumes];
  }

  /** The entity that stands for `item` after any merging. */
  survivor<Item extends Entity>(item: Item): Item {
    let found: Entity = item;
    for (let next; (next = this.merged.get(found));) found = next.into;
    return found as Item;
  }

  survivingStep(step: Step): Step {
    let { curve, reversed } = step;
    for (let next; (next = this.merged.get(curve)); curve = next.into as StoredCurve)
      reversed = reversed !== next.reversed;
    return { curve, reversed };
  }

  highestPhysicalTag(): number {
    const { Point, Curve, Surface, Volume } = this.groups;
    return Math.max(Point.highestTag, Curve.highestTag, Surface.highestTag, Volume.highestTag);
  }

  /** The count that `newreg` follows. */
  highestRegionTag(): number {
    const { curves, loops, surfaces, volumes } = this;
    return Math.max(
      curves.highestTag,
      loops.highestTag,
      surfaces.highestTag,
      volumes.highestTag,
      this.highestPhysicalTag(),
    );
  }
}
