import type { Dimension, Plane } from "../../model";

/** The elements of one point, curve or surface. */
export interface ElementBlock {
  readonly dimension: Dimension;
  /** The entity's tag, made positive. */
  readonly tag: number;
  readonly nodesPerElement: number;
  /**
   * Zero-based nodes: each element's corners, then the middles of its sides. Triangles run
   * counter-clockwise, and boundary edges have the domain on their left.
   */
  readonly nodes: Uint32Array;
  /** True of a curve with triangles on one side only. */
  readonly isBoundary: boolean;
}

export interface ExportGroup {
  readonly dimension: Dimension;
  /** Positive, and unique within its dimension. */
  readonly tag: number;
  readonly name: string | undefined;
  /**
   * - `physical`: the file declares it.
   * - `default`: it stands for one entity, where the file declares no group of that dimension.
   * - `remainder`: the boundary, or the surfaces, that the file's groups leave out. Gmsh does not
   *   save these, but some solvers need every boundary edge in a group.
   */
  readonly kind: "physical" | "default" | "remainder";
  readonly blocks: readonly ElementBlock[];
}

/** A mesh as every format needs it. */
export interface ExportView {
  readonly nodeCount: number;
  /** The two coordinates in the plane for each node in turn, scaled. */
  readonly coordinates: Float64Array;
  /** Its offset is scaled too. */
  readonly plane: Plane;
  readonly order: 1 | 2;
  /** By dimension, then by tag. */
  readonly blocks: readonly ElementBlock[];
  /** By dimension, then by tag. None is empty; a block may be in several. */
  readonly groups: readonly ExportGroup[];
  /** The file asks for elements outside its groups to be saved as well. */
  readonly saveAll: boolean;
}

/** Tells the user where the export differs from what the file asks for. */
export type Note = (sentence: string) => void;

export function elementCount({ nodes, nodesPerElement }: ElementBlock): number {
  return nodes.length / nodesPerElement;
}

/** A node's x, y and z as text, in the fewest digits that read back as the same numbers. */
export function positionText({ coordinates, plane }: ExportView, node: number): string {
  const first = coordinates[2 * node];
  const second = coordinates[2 * node + 1];
  if (plane.axes === "xy") return `${first} ${second} ${plane.offset}`;
  if (plane.axes === "xz") return `${first} ${plane.offset} ${second}`;
  return `${plane.offset} ${first} ${second}`;
}
