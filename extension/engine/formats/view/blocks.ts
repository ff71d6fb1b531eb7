import type { Mesh, MeshCurve } from "../../mesh";
import type { ElementBlock } from "./view";

/** The three-node triangles, edges and points of a mesh, under their entities' own tags. */
export function linearBlocks(mesh: Mesh): ElementBlock[] {
  const hasSide = sidesAtCurveStarts(mesh);
  const points = mesh.points.map(({ tag, node }): ElementBlock => ({
    dimension: 0,
    tag,
    nodesPerElement: 1,
    nodes: Uint32Array.of(node),
    isBoundary: false,
  }));
  const curves = mesh.curves.map((curve): ElementBlock => {
    const [first, second] = curve.nodes;
    const hasLeft = hasSide(first, second);
    const isBoundary = hasLeft !== hasSide(second, first);
    const nodes = isBoundary && !hasLeft ? edgesOf(curve).reverse() : edgesOf(curve);
    return { dimension: 1, tag: curve.tag, nodesPerElement: 2, nodes, isBoundary };
  });
  const surfaces = mesh.surfaces.map(({ tag, firstTriangle, triangleCount }): ElementBlock => {
    const nodes = mesh.triangles.subarray(3 * firstTriangle, 3 * (firstTriangle + triangleCount));
    return { dimension: 2, tag, nodesPerElement: 3, nodes, isBoundary: false };
  });
  return [...points, ...curves, ...surfaces];
}

function edgesOf({ nodes }: MeshCurve): Uint32Array {
  return new Uint32Array(2 * (nodes.length - 1)).map((_, at) => nodes[(at + 1) >> 1]);
}

/** Tells, for the first edge of any curve, whether a triangle has that side in that direction. */
function sidesAtCurveStarts({
  coordinates,
  triangles,
  curves,
}: Mesh): (from: number, to: number) => boolean {
  const nodeCount = coordinates.length / 2;
  const wanted = new Uint8Array(nodeCount);
  for (const { nodes } of curves) wanted[nodes[0]] = wanted[nodes[1]] = 1;
  const sides = new Set<number>();
  for (let corner = 0; corner < triangles.length; corner++) {
    const from = triangles[corner];
    if (!wanted[from]) continue;
    const to = triangles[corner % 3 === 2 ? corner - 2 : corner + 1];
    if (wanted[to]) sides.add(from * nodeCount + to);
  }
  return (from, to) => sides.has(from * nodeCount + to);
}
