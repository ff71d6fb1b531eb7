/** Joins the surfaces' triangulations into one mesh, dropping removed and unused vertices. */
import type { ModelCurve, ModelPoint } from "../model";
import type { OutlinedSurface } from "./boundary/conform";
import type { Divisions } from "./boundary/divisions";
import { curvesOf, type Outline } from "./boundary/outline";
import type { Mesh, MeshCurve, MeshPoint, MeshSurface } from "./mesh";
import { firstEdge, NONE } from "./triangulation/topology";
import type { Triangulation } from "./triangulation/triangulation";

/** A stint of work on one surface, which ended with this many vertices. */
export interface Turn {
  readonly mesh: Triangulation;
  readonly vertexCount: number;
}

/** Vertices that no turn accounts for were made last, one surface after another. */
export function assemble(
  parts: readonly OutlinedSurface[],
  divisions: Divisions,
  turns: readonly Turn[],
  strays: ReadonlySet<ModelCurve>,
): Mesh {
  const sharedNodes = new Int32Array(divisions.nodeCount).fill(NONE);
  const { numberings, nodeCount } = numberNodes(parts, divisions, sharedNodes);
  const coordinates = new Float64Array(2 * nodeCount);
  const targetSizes = new Float32Array(nodeCount);
  const triangles = new Uint32Array(
    3 * parts.reduce((sum, { mesh }) => sum + mesh.triangleCount, 0),
  );
  const surfaces: MeshSurface[] = [];

  let firstTriangle = 0;
  parts.forEach((part, index) => {
    copyVertices(part, numberings[index], coordinates, targetSizes);
    copyTriangles(part, numberings[index], triangles.subarray(3 * firstTriangle));
    const { triangleCount } = part.mesh;
    surfaces.push({ tag: part.outline.surface.tag, firstTriangle, triangleCount });
    firstTriangle += triangleCount;
  });

  const nodeOf = (shared: number): number => sharedNodes.at(divisions.resolve(shared)) ?? NONE;
  const curves = new Set(
    parts.flatMap(({ outline }) => curvesOf(outline.surface)).filter((curve) => !strays.has(curve)),
  );
  const points = new Set([
    ...[...curves].flatMap(({ start, end }) => [start, end]),
    ...parts.flatMap(({ outline }) => outline.surface.embeddedPoints),
  ]);
  return {
    coordinates,
    triangles,
    targetSizes,
    creationOrder: orderNodes(parts, numberings, turns, nodeCount),
    surfaces,
    curves: meshedCurves([...curves], divisions, nodeOf),
    points: meshedPoints([...points], divisions, nodeOf),
  };
}

/** For each part, the node of each of its vertices. */
function numberNodes(
  parts: readonly OutlinedSurface[],
  divisions: Divisions,
  sharedNodes: Int32Array,
): { numberings: Int32Array[]; nodeCount: number } {
  let nodeCount = 0;
  const numberings = parts.map(({ outline, mesh }) => {
    const numbering = new Int32Array(mesh.vertexCount).fill(NONE);
    let count = nodeCount;
    for (let vertex = 0; vertex < mesh.vertexCount; vertex++) {
      if (mesh.leaving[vertex] === NONE) continue;
      const onCurve = mesh.pinned[vertex] === 1 ? sharedNodeOf(outline, vertex) : undefined;
      if (onCurve === undefined) {
        numbering[vertex] = count++;
        continue;
      }
      const shared = divisions.resolve(onCurve);
      if (sharedNodes[shared] === NONE) sharedNodes[shared] = count++;
      numbering[vertex] = sharedNodes[shared];
    }
    nodeCount = count;
    return numbering;
  });
  return { numberings, nodeCount };
}

function sharedNodeOf({ nodes, laterNodes }: Outline, vertex: number): number | undefined {
  return vertex < nodes.length ? nodes[vertex] : laterNodes.get(vertex);
}

function orderNodes(
  parts: readonly OutlinedSurface[],
  numberings: readonly Int32Array[],
  turns: readonly Turn[],
  nodeCount: number,
): Uint32Array {
  const order = new Int32Array(nodeCount).fill(NONE);
  const remaining = new Map(
    parts.map(({ mesh }, at) => [mesh, { nodes: numberings[at], next: 0 }]),
  );
  const outlines = parts.map(({ mesh, outline }) => ({ mesh, vertexCount: outline.nodes.length }));
  const rest = parts.map(({ mesh }) => ({ mesh, vertexCount: mesh.vertexCount }));
  let count = 0;
  for (const { mesh, vertexCount } of [...outlines, ...turns, ...rest]) {
    const surface = remaining.get(mesh);
    while (surface && surface.next < vertexCount) {
      const node = surface.nodes[surface.next++];
      if (node !== NONE && order[node] === NONE) order[node] = count++;
    }
  }
  return new Uint32Array(order.buffer);
}

function copyVertices(
  { mesh }: OutlinedSurface,
  numbering: Int32Array,
  coordinates: Float64Array,
  targetSizes: Float32Array,
): void {
  for (let vertex = 0; vertex < mesh.vertexCount; vertex++) {
    const node = numbering[vertex];
    if (node === NONE) continue;
    coordinates[2 * node] = mesh.coordinates[2 * vertex];
    coordinates[2 * node + 1] = mesh.coordinates[2 * vertex + 1];
    targetSizes[node] = mesh.sizes[vertex];
  }
}

function copyTriangles({ mesh }: OutlinedSurface, numbering: Int32Array, into: Uint32Array): void {
  const { origins } = mesh;
  for (let triangle = 0, corner = 0; triangle < mesh.triangleSlots; triangle++) {
    const edge = firstEdge(triangle);
    if (origins[edge] === NONE) continue;
    into[corner++] = numbering[origins[edge]];
    into[corner++] = numbering[origins[edge + 1]];
    into[corner++] = numbering[origins[edge + 2]];
  }
}

function meshedCurves(
  curves: ModelCurve[],
  divisions: Divisions,
  nodeOf: (shared: number) => number,
): MeshCurve[] {
  return curves.sort(byTag).flatMap((curve) => {
    const division = divisions.of(curve);
    const nodes = division.nodes.map(nodeOf);
    if (nodes.includes(NONE)) return [];
    const isNew = (_: number, index: number): boolean => nodes[index] !== nodes[index - 1];
    return {
      tag: curve.tag,
      nodes: new Uint32Array(nodes.filter(isNew)),
      parameters: new Float64Array(division.parameters.filter(isNew)),
    };
  });
}

function meshedPoints(
  points: ModelPoint[],
  divisions: Divisions,
  nodeOf: (shared: number) => number,
): MeshPoint[] {
  return points
    .sort(byTag)
    .map((point) => ({ tag: point.tag, node: nodeOf(divisions.nodeOf(point)) }))
    .filter(({ node }) => node !== NONE);
}

function byTag(first: { tag: number }, second: { tag: number }): number {
  return first.tag - second.tag;
}
