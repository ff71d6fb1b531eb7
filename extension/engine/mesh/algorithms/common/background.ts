import Flatbush from "flatbush";
import { type Bounds, diagonalOf } from "../../../geometry";
import { copyInto } from "../../triangulation/copy";
import { firstEdge, NONE, triangleOf } from "../../triangulation/topology";
import type { Triangulation } from "../../triangulation/triangulation";
import type { SurfaceTask } from "../algorithm";
import { raiseScaffold } from "../frontal/scaffold";
import { VertexSizer } from "../frontal/vertex-sizer";

/** The shortest length that is worth making, as a share of the largest coordinate. */
const RESOLUTION = 1e-13;
const LONGEST_WALK = 12;
/** The most that sizes grow for each unit of distance from a front. */
const STEEPEST_SLOPE = 0.55;

/**
 * The size at any place in a surface. A coarse background mesh carries the boundary's sizes inwards,
 * and keeps the field from being asked about places outside, where it need not be positive.
 */
export class Background {
  /** About how many triangles these sizes make. */
  readonly expected: number;
  readonly bounds: Bounds;
  readonly diagonal: number;
  /** Rounding spoils any construction much smaller than this. */
  readonly finest: number;
  private readonly mesh: Triangulation;
  private readonly extended: Float64Array;
  /** The triangle last found in each cell of a square grid. */
  private readonly hints: Int32Array;
  private readonly columns: number;
  private tree: Flatbush | undefined;
  /** Twice the area that the place last weighed makes with each half-edge. */
  private readonly weights = new Float64Array(3);

  constructor(private readonly task: SurfaceTask) {
    this.mesh = copyInto(task.mesh);
    const scaffolding = { ...task, mesh: this.mesh };
    const sizer = new VertexSizer(scaffolding);
    this.expected = raiseScaffold(scaffolding, sizer);
    task.checkpoint(0, this.expected);
    this.extended = sizer.extended;
    this.bounds = boundsOfVertices(task.mesh);
    this.diagonal = diagonalOf(this.bounds);
    const { minX, minY, maxX, maxY } = this.bounds;
    this.finest = RESOLUTION * Math.max(-minX, -minY, maxX, maxY);
    this.columns = Math.ceil(2 * Math.sqrt(this.mesh.triangleCount));
    this.hints = new Int32Array(this.columns * this.columns).fill(NONE);
  }

  /** The size at a place, or `outside` if that is not in the surface. */
  sizeAt(x: number, y: number, outside: number): number {
    const triangle = this.locate(x, y);
    if (triangle === NONE) return outside;
    const { field, options } = this.task;
    let size = typeof field === "number" ? field : field(x, y);
    if (options.extendFromBoundary) {
      const extended = this.interpolate(triangle);
      if (extended < size) size = extended;
    }
    return size > this.finest ? size : this.finest;
  }

  /**
   * The same for a place next to an edge of a front. One that leapt out of a fine region would leave
   * the rest of that region under large triangles.
   */
  sizeBeside(a: number, b: number, x: number, y: number, outside: number): number {
    const limit = Math.min(this.grownFrom(a, x, y), this.grownFrom(b, x, y));
    return Math.min(this.sizeAt(x, y, outside), Math.max(limit, this.finest));
  }

  /** Call for each new vertex. Reports progress now and then, and throws past the limit. */
  count(vertex: number): void {
    if (vertex % 8192 === 0) this.task.checkpoint(2 * vertex, this.expected);
  }

  private grownFrom(vertex: number, x: number, y: number): number {
    const { coordinates, sizes } = this.task.mesh;
    const squared = (x - coordinates[2 * vertex]) ** 2 + (y - coordinates[2 * vertex + 1]) ** 2;
    return sizes[vertex] + STEEPEST_SLOPE * Math.sqrt(squared);
  }

  private interpolate(triangle: number): number {
    const { extended, weights } = this;
    const { origins } = this.mesh;
    const edge = firstEdge(triangle);
    const sum =
      weights[0] * extended[origins[edge + 2]] +
      weights[1] * extended[origins[edge]] +
      weights[2] * extended[origins[edge + 1]];
    return sum / (weights[0] + weights[1] + weights[2]);
  }

  private locate(x: number, y: number): number {
    const { minX, minY, maxX, maxY } = this.bounds;
    if (!(x >= minX && x < maxX && y >= minY && y < maxY)) return NONE;
    const { columns, hints } = this;
    const column = Math.min((columns * (x - minX)) / (maxX - minX), columns - 1) | 0;
    const row = Math.min((columns * (y - minY)) / (maxY - minY), columns - 1) | 0;
    let triangle = hints[row * columns + column];
    if (triangle !== NONE) triangle = this.walk(triangle, x, y);
    if (triangle === NONE) triangle = this.search(x, y);
    if (triangle !== NONE) hints[row * columns + column] = triangle;
    return triangle;
  }

  private walk(start: number, x: number, y: number): number {
    for (let step = 0, triangle = start; step < LONGEST_WALK; step++) {
      const exit = this.weigh(triangle, x, y);
      if (exit === NONE) return triangle;
      if (this.mesh.twins[exit] < 0) break;
      triangle = triangleOf(this.mesh.twins[exit]);
    }
    return NONE;
  }

  private search(x: number, y: number): number {
    this.tree ??= treeOfTriangles(this.mesh);
    for (const triangle of this.tree.search(x, y, x, y)) {
      if (this.mesh.isLive(triangle) && this.weigh(triangle, x, y) === NONE) return triangle;
    }
    return NONE;
  }

  /** Sets the weights. Returns a half-edge that the place lies beyond, if there is one. */
  private weigh(triangle: number, x: number, y: number): number {
    const { coordinates, origins } = this.mesh;
    for (let edge = firstEdge(triangle); (edge & 3) < 3; edge++) {
      const a = 2 * origins[edge];
      const b = 2 * this.mesh.destination(edge);
      const weight =
        (coordinates[a] - x) * (coordinates[b + 1] - y) -
        (coordinates[a + 1] - y) * (coordinates[b] - x);
      if (weight < 0) return edge;
      this.weights[edge & 3] = weight;
    }
    return NONE;
  }
}

function boundsOfVertices({ coordinates, vertexCount }: Triangulation): Bounds {
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    minX = Math.min(minX, coordinates[2 * vertex]);
    maxX = Math.max(maxX, coordinates[2 * vertex]);
    minY = Math.min(minY, coordinates[2 * vertex + 1]);
    maxY = Math.max(maxY, coordinates[2 * vertex + 1]);
  }
  return { minX, minY, maxX, maxY };
}

/** Indexed by triangle slot. A removed triangle stands as a point at the first vertex. */
function treeOfTriangles({ coordinates, origins, triangleSlots }: Triangulation): Flatbush {
  const tree = new Flatbush(triangleSlots, 8);
  for (let triangle = 0; triangle < triangleSlots; triangle++) {
    const a = 2 * Math.max(0, origins[firstEdge(triangle)]);
    const b = 2 * Math.max(0, origins[firstEdge(triangle) + 1]);
    const c = 2 * Math.max(0, origins[firstEdge(triangle) + 2]);
    tree.add(
      Math.min(coordinates[a], coordinates[b], coordinates[c]),
      Math.min(coordinates[a + 1], coordinates[b + 1], coordinates[c + 1]),
      Math.max(coordinates[a], coordinates[b], coordinates[c]),
      Math.max(coordinates[a + 1], coordinates[b + 1], coordinates[c + 1]),
    );
  }
  tree.finish();
  return tree;
}
