/**
 * What a script leaves behind when it has run: entities in one plane, linked by reference.
 * Every reference is valid, but the geometry may be faulty; the checks judge that.
 */
import type { Affine } from "./geometry/affine";
import type { Curve, Vector } from "./geometry/curve";
import type { MeshOptions } from "./options";
import type { Origin, SourceFile, SourceRange } from "./source";

export type Factory = "built-in" | "opencascade";

export interface Entity {
  readonly tag: number;
  readonly origin: Origin;
}

export interface ModelPoint extends Entity, Vector {
  readonly size: number | undefined;
}

export interface TransfiniteCurve {
  readonly nodeCount: number;
  readonly spacing: "progression" | "bump";
  readonly coefficient: number;
  /** The spacing is laid from the curve's end to its start. */
  readonly reversed: boolean;
  readonly origin: Origin;
}

export interface PeriodicCurve {
  readonly master: ModelCurve;
  /** This curve's start answers to the master's end. */
  readonly reversed: boolean;
  /** What takes the master on to this curve, if the file says. */
  readonly affine?: Affine;
  /** The far side of an extrusion in layers: it copies the nodes, but is no periodic boundary. */
  readonly swept?: boolean;
  readonly origin: Origin;
}

export interface ModelCurve extends Entity {
  readonly shape: Curve;
  /** The same object as `end` on a closed curve. */
  readonly start: ModelPoint;
  readonly end: ModelPoint;
  /** Every point that defines it, ends and centres included. */
  readonly points: readonly ModelPoint[];
  readonly factory: Factory;
  readonly transfinite?: TransfiniteCurve;
  /** Node positions fixed by an extrusion's layers, as increasing length fractions from 0 to 1. */
  readonly layers?: readonly number[];
  readonly periodic?: PeriodicCurve;
}

export interface OrientedCurve {
  readonly curve: ModelCurve;
  readonly reversed: boolean;
}

export interface ModelLoop extends Entity {
  /** As written: perhaps shuffled, open, or several rings. */
  readonly curves: readonly OrientedCurve[];
  readonly factory: Factory;
}

export interface TransfiniteSurface {
  /** Three or four points; none when the boundary's own curve ends are the corners. */
  readonly corners: readonly ModelPoint[];
  readonly diagonals: "left" | "right" | "alternate-left" | "alternate-right";
  readonly origin: Origin;
}

export interface ModelSurface extends Entity {
  /** As written. The region is what an odd number of their rings enclose. */
  readonly loops: readonly ModelLoop[];
  readonly embeddedPoints: readonly ModelPoint[];
  readonly embeddedCurves: readonly ModelCurve[];
  readonly transfinite?: TransfiniteSurface;
  /** Gmsh would turn its triangles over: its first loop or its physical tag has a minus sign. */
  readonly flipped?: boolean;
}

export type Dimension = 0 | 1 | 2;

export interface PhysicalGroup extends Entity {
  readonly dimension: Dimension;
  readonly name: string | undefined;
  /** Tags of existing entities of that dimension, unsigned, each once. */
  readonly members: readonly number[];
}

export interface FieldOption {
  readonly value: number | string | readonly number[];
  readonly range: SourceRange;
}

/** A size field as declared. Its type and option names are the current spellings. */
export interface FieldDefinition extends Entity {
  readonly type: string;
  readonly options: ReadonlyMap<string, FieldOption>;
}

/** A constant that the file offers for overriding, by `DefineConstant` or `DefineNumber`. */
export interface Parameter {
  readonly name: string;
  readonly label: string;
  readonly value: number | string;
  readonly defaultValue: number | string;
  /** The expression that gives the default. */
  readonly defaultRange: SourceRange;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly step?: number;
  readonly choices?: readonly { readonly value: number | string; readonly label: string }[];
}

/** The coordinate plane that holds the model. The model's x and y are the two axes named. */
export interface Plane {
  readonly axes: "xy" | "xz" | "yz";
  /** The constant value of the third coordinate. */
  readonly offset: number;
}

export interface Model {
  /** The file that was opened, then each file it includes. */
  readonly files: readonly SourceFile[];
  readonly plane: Plane;
  readonly points: ReadonlyMap<number, ModelPoint>;
  readonly curves: ReadonlyMap<number, ModelCurve>;
  readonly loops: ReadonlyMap<number, ModelLoop>;
  readonly surfaces: ReadonlyMap<number, ModelSurface>;
  readonly physicalGroups: readonly PhysicalGroup[];
  readonly fields: ReadonlyMap<number, FieldDefinition>;
  readonly backgroundField: FieldDefinition | undefined;
  readonly options: MeshOptions;
  /** The statement that last set each option. */
  readonly optionRanges: Partial<Record<keyof MeshOptions, SourceRange>>;
  readonly parameters: readonly Parameter[];
}

/** The curves of a surface's loops, in the order written. */
export function boundaryCurves(surface: ModelSurface): ModelCurve[] {
  // Several times as fast as flatMap, on a coastline's loop.
  const curves: ModelCurve[] = [];
  for (const loop of surface.loops) for (const { curve } of loop.curves) curves.push(curve);
  return curves;
}

/** The surfaces whose triangles are kept: as in Gmsh, the physical ones if there are any. */
export function savedSurfaces(model: Model): ModelSurface[] {
  const groups = model.physicalGroups.filter(({ dimension }) => dimension === 2);
  const named = new Set(groups.flatMap(({ members }) => members));
  return [...model.surfaces.values()]
    .filter(({ tag }) => model.options.saveAll || named.size === 0 || named.has(tag))
    .sort((first, second) => first.tag - second.tag);
}
