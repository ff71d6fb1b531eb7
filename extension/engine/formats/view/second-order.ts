import { joinedShape } from "../../geometry";
import type { Mesh } from "../../mesh";
import type { Model } from "../../model";
import { elementCount, type ElementBlock, type Note, ofDimension } from "./view";

/** Adds a node to the middle of every edge: on the true curve, for an edge that follows one. */
export function raiseToSecondOrder(
  model: Model,
  mesh: Mesh,
  blocks: readonly ElementBlock[],
  note: Note,
): { coordinates: Float64Array; blocks: ElementBlock[] } {
  const middles = new MiddleNodes(mesh);
  const raised = blocks.map((block) => (block.dimension === 0 ? block : raise(block, middles)));
  for (const { tag, nodes, parameters } of mesh.curves) {
    const curve = model.curves.get(tag);
    if (!curve || curve.shape.kind === "line") continue;
    const shape = joinedShape(curve);
    for (let at = 1; at < nodes.length; at++) {
      const { x, y } = shape.pointAt((parameters[at - 1] + parameters[at]) / 2);
      middles.coordinates.set([x, y], 2 * middles.between(nodes[at - 1], nodes[at]));
    }
  }
  const coordinates = middles.coordinates.subarray(0, 2 * middles.nodeCount);
  for (const { modelTag, nodes } of ofDimension(raised, 2)) {
    const corner = foldedCorner(coordinates, nodes);
    if (corner === undefined) continue;
    const place = [0, 1].map((axis) => Number(coordinates[2 * corner + axis].toPrecision(6)));
    note(
      `A curved side folds a six-node triangle of Surface ${modelTag} at (${place.join(", ")}), ` +
        "which a solver may refuse. Make the mesh finer there.",
    );
  }
  return { coordinates, blocks: raised };
}

/** A corner at which the tangents of a triangle's two sides have passed each other. */
function foldedCorner(coordinates: Float64Array, nodes: Uint32Array): number | undefined {
  const tangent = (corner: number, middle: number, far: number, axis: number): number => {
    const start = coordinates[2 * corner + axis];
    return 4 * (coordinates[2 * middle + axis] - start) - (coordinates[2 * far + axis] - start);
  };
  for (let first = 0; first < nodes.length; first += 6) {
    for (let place = 0; place < 3; place++) {
      const corner = nodes[first + place];
      const next = nodes[first + ((place + 1) % 3)];
      const last = nodes[first + ((place + 2) % 3)];
      const toNext = nodes[first + 3 + place];
      const toLast = nodes[first + 3 + ((place + 2) % 3)];
      const jacobian =
        tangent(corner, toNext, next, 0) * tangent(corner, toLast, last, 1) -
        tangent(corner, toNext, next, 1) * tangent(corner, toLast, last, 0);
      if (jacobian <= 0) return corner;
    }
  }
  return undefined;
}

function raise(block: ElementBlock, middles: MiddleNodes): ElementBlock {
  const cornerCount = block.nodesPerElement;
  const sideCount = block.dimension === 1 ? 1 : 3;
  const nodesPerElement = cornerCount + sideCount;
  const nodes = new Uint32Array(elementCount(block) * nodesPerElement);
  for (let from = 0, to = 0; to < nodes.length; from += cornerCount) {
    for (let corner = 0; corner < cornerCount; corner++) nodes[to++] = block.nodes[from + corner];
    for (let side = 0; side < sideCount; side++) {
      nodes[to++] = middles.between(
        block.nodes[from + side],
        block.nodes[from + ((side + 1) % cornerCount)],
      );
    }
  }
  return { ...block, nodesPerElement, nodes };
}

/** Each corner node heads a linked list of the middles of its edges to higher corner nodes. */
class MiddleNodes {
  readonly coordinates: Float64Array;
  nodeCount: number;
  /** Zero ends a list, as node 0 is never a middle. */
  private readonly next: Uint32Array;
  private readonly higherEnd: Uint32Array;

  constructor(mesh: Mesh) {
    this.nodeCount = mesh.coordinates.length / 2;
    // An edge has a triangle on both sides unless it lies on a curve.
    const onCurves = mesh.curves.reduce((sum, { nodes }) => sum + nodes.length, 0);
    const capacity = this.nodeCount + Math.ceil(mesh.triangles.length / 2) + onCurves;
    this.coordinates = new Float64Array(2 * capacity);
    this.coordinates.set(mesh.coordinates);
    this.next = new Uint32Array(capacity);
    this.higherEnd = new Uint32Array(capacity);
  }

  between(first: number, second: number): number {
    const { coordinates, next, higherEnd } = this;
    const lower = Math.min(first, second);
    const higher = Math.max(first, second);
    for (let known = next[lower]; known !== 0; known = next[known]) {
      if (higherEnd[known] === higher) return known;
    }
    const middle = this.nodeCount++;
    higherEnd[middle] = higher;
    next[middle] = next[lower];
    next[lower] = middle;
    coordinates[2 * middle] = (coordinates[2 * lower] + coordinates[2 * higher]) / 2;
    coordinates[2 * middle + 1] = (coordinates[2 * lower + 1] + coordinates[2 * higher + 1]) / 2;
    return middle;
  }
}
