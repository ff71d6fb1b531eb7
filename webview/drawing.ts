/** A model as plain data: what the page draws, and where in the text each part of it comes from. */
import type { Dimension, Plane, Vector } from "../extension/engine";
import type { Location } from "./protocol";

export interface DrawnEntity {
  readonly tag: number;
  /** The statement that made it, as an index into `Drawing.statements`. */
  readonly statement: number;
}

export interface DrawnPoint extends DrawnEntity, Vector {
  /** True for a centre or control point that is the end of no curve. */
  readonly isAuxiliary: boolean;
}

export interface DrawnCurve extends DrawnEntity {
  /** x and y of each corner of a polyline that follows the true curve. */
  readonly path: Float64Array;
}

export interface DrawnLoop {
  readonly curves: readonly { readonly tag: number; readonly reversed: boolean }[];
}

export interface DrawnSurface extends DrawnEntity {
  /** The tags of the curves of its loops. */
  readonly curves: readonly number[];
}

export interface DrawnGroup {
  readonly dimension: Dimension;
  /** Its name, or failing that its tag. */
  readonly label: string;
  readonly members: readonly number[];
}

/** A place, or the outline of a region, where a size is set. */
export interface DrawnSource {
  /** The tag of its field. A point with a size of its own has none. */
  readonly field: number | undefined;
  readonly size: number;
  /** As in `DrawnCurve`. A single corner is a point. */
  readonly path: Float64Array;
}

export type TagKind = "points" | "curves" | "surfaces" | "fields";
export type Tags = Readonly<Partial<Record<TagKind, readonly number[]>>>;

/** A stretch of text, with the entities that it makes or names. */
export interface Statement {
  readonly location: Location;
  readonly tags: Tags;
}

export interface Drawing {
  readonly axes: Plane["axes"];
  readonly points: readonly DrawnPoint[];
  readonly curves: readonly DrawnCurve[];
  readonly loops: readonly DrawnLoop[];
  readonly surfaces: readonly DrawnSurface[];
  readonly groups: readonly DrawnGroup[];
  readonly sources: readonly DrawnSource[];
  readonly statements: readonly Statement[];
}
