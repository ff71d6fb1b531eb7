import { type Affine, type Bounds, unionOfBounds, type Vector } from "../../geometry";
import type { Dimension, Plane } from "../../model";
import type { Sides } from "./sides";

/** The elements of one point, curve or surface. */
export interface ElementBlock {
  readonly dimension: Dimension;
  /** The entity's tag, made positive. */
  readonly tag: number;
  readonly modelTag: number;
  readonly nodesPerElement: number;
  /**
   * Zero-based nodes: each element's corners, then the middles of its sides. Triangles run
   * counter-clockwise, and boundary edges have the domain on their left.
   */
  readonly nodes: Uint32Array;
  /** For a surface, where its triangles start among all of them. */
  readonly firstTriangle: number;
  /** True of a curve with triangles on one side only. */
  readonly isBoundary: boolean;
  /** True of a curve whose edges run from its end to its start. */
  readonly isReversed: boolean;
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

/** A curve whose nodes are the images of another's. */
export interface PeriodicLink {
  readonly curve: ElementBlock;
  readonly master: ElementBlock;
  /** In order along the curve; each answers to the master's node at the same place. */
  readonly nodes: readonly number[];
  readonly masterNodes: readonly number[];
  /** What takes the master to the curve, scaled, if the file says. */
  readonly affine: Affine | undefined;
}

/** A mesh as every format needs it. */
export interface ExportView {
  readonly nodeCount: number;
  /** The two coordinates in the plane for each node in turn, scaled. */
  readonly coordinates: Float64Array;
  /** Its offset is scaled too. */
  readonly plane: Plane;
  readonly order: 1 | 2;
  /** By dimension, then in the order of the mesh. */
  readonly blocks: readonly ElementBlock[];
  /** By dimension, then by tag. None is empty; a block may be in several. */
  readonly groups: readonly ExportGroup[];
  readonly sides: Sides;
  readonly periodicLinks: readonly PeriodicLink[];
  /** The file asks for elements outside its groups to be saved as well. */
  readonly saveAll: boolean;
}

/** Tells the user where the export differs from what the file asks for. */
export type Note = (sentence: string) => void;

export function elementCount({ nodes, nodesPerElement }: ElementBlock): number {
  return nodes.length / nodesPerElement;
}

export function countElements(blocks: readonly ElementBlock[]): number {
  return blocks.reduce((sum, block) => sum + elementCount(block), 0);
}

/** The numbers of some surfaces' triangles. */
export function trianglesOf(surfaces: readonly ElementBlock[]): Uint32Array {
  const triangles = new Uint32Array(countElements(surfaces));
  let count = 0;
  for (const surface of surfaces) {
    const { firstTriangle } = surface;
    for (let at = 0; at < elementCount(surface); at++) triangles[count++] = firstTriangle + at;
  }
  return triangles;
}

/** The sides of the triangles on the left of some curves' edges. */
export function sidesAlong({ sides }: ExportView, curves: readonly ElementBlock[]): Uint32Array {
  return Uint32Array.from(
    curves.flatMap(({ nodes, nodesPerElement: step }) =>
      Array.from({ length: nodes.length / step }, (_, edge) =>
        sides.between(nodes[step * edge], nodes[step * edge + 1]),
      ),
    ),
  );
}

export function ofDimension<Item extends { dimension: Dimension }>(
  items: readonly Item[],
  dimension: Dimension,
): Item[] {
  return items.filter((item) => item.dimension === dimension);
}

/** The nodes of a curve in the order of its edges, with any middle nodes in their places. */
export function nodesAlong({ nodes, nodesPerElement }: ElementBlock): number[] {
  const path = [nodes[0]];
  for (let at = 0; at < nodes.length; at += nodesPerElement) {
    if (nodesPerElement === 3) path.push(nodes[at + 2]);
    path.push(nodes[at + 1]);
  }
  return path;
}

export function positionOf({ coordinates }: ExportView, node: number): Vector {
  return { x: coordinates[2 * node], y: coordinates[2 * node + 1] };
}

export function boundsOfNodes({ coordinates }: ExportView, nodes: Uint32Array): Bounds {
  const bounds = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const node of nodes) {
    bounds.minX = Math.min(bounds.minX, coordinates[2 * node]);
    bounds.maxX = Math.max(bounds.maxX, coordinates[2 * node]);
    bounds.minY = Math.min(bounds.minY, coordinates[2 * node + 1]);
    bounds.maxY = Math.max(bounds.maxY, coordinates[2 * node + 1]);
  }
  return bounds;
}

export function boundsOfView(view: ExportView): Bounds {
  return unionOfBounds(ofDimension(view.blocks, 1).map(({ nodes }) => boundsOfNodes(view, nodes)));
}

/** A node's two coordinates in the plane as text. */
export function planarText({ coordinates }: ExportView, node: number): string {
  return `${coordinates[2 * node]} ${coordinates[2 * node + 1]}`;
}

/** A node's x, y and z as text, in the fewest digits that read back as the same numbers. */
export function positionText({ coordinates, plane }: ExportView, node: number): string {
  return spaceText(plane, coordinates[2 * node], coordinates[2 * node + 1]);
}

/** The x, y and z of a place in the plane. */
export function spaceText({ axes, offset }: Plane, first: number, second: number): string {
  if (axes === "xy") return `${first} ${second} ${offset}`;
  if (axes === "xz") return `${first} ${offset} ${second}`;
  return `${offset} ${first} ${second}`;
}

/** Whether counter-clockwise triangles face up or down the plane's third axis. */
export function facing({ axes }: Plane): 1 | -1 {
  return axes === "xz" ? -1 : 1;
}
