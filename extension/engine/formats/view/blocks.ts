import type { Mesh, MeshCurve } from "../../mesh";
import type { Dimension } from "../../model";
import { NO_SIDE, type Sides } from "./sides";
import type { ElementBlock } from "./view";

/** The three-node triangles, edges and points of a mesh, under their entities' own tags. */
export function linearBlocks(mesh: Mesh, sides: Sides): ElementBlock[] {
  return [
    ...mesh.points.map(({ tag, node }) => block(0, tag, Uint32Array.of(node))),
    ...mesh.curves.map((curve) => curveBlock(curve, sides)),
    ...mesh.surfaces.map(({ tag, firstTriangle, triangleCount }) => {
      const nodes = mesh.triangles.subarray(3 * firstTriangle, 3 * (firstTriangle + triangleCount));
      return { ...block(2, tag, nodes), firstTriangle };
    }),
  ];
}

function curveBlock({ tag, nodes }: MeshCurve, sides: Sides): ElementBlock {
  const hasLeft = sides.between(nodes[0], nodes[1]) !== NO_SIDE;
  const hasRight = sides.between(nodes[1], nodes[0]) !== NO_SIDE;
  const isReversed = hasRight && !hasLeft;
  const edges = new Uint32Array(2 * (nodes.length - 1)).map((_, at) => nodes[(at + 1) >> 1]);
  if (isReversed) edges.reverse();
  return { ...block(1, tag, edges), isBoundary: hasLeft !== hasRight, isReversed };
}

function block(dimension: Dimension, tag: number, nodes: Uint32Array): ElementBlock {
  const nodesPerElement = dimension + 1;
  return {
    dimension,
    tag,
    modelTag: tag,
    nodesPerElement,
    nodes,
    firstTriangle: 0,
    isBoundary: false,
    isReversed: false,
  };
}
