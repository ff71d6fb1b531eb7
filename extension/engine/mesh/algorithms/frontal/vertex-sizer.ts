import { type IntegerList, resized } from "../../triangulation/arrays";
import { firstEdge, next } from "../../triangulation/topology";
import type { Triangulation } from "../../triangulation/triangulation";
import type { SizeFunction } from "../../../sizing";
import type { SurfaceTask } from "../algorithm";

/** Sizes within this ratio differ by rounding alone. */
const EVEN = 1 + 1e-9;
/** How far the rim may raise a size from the corners. Fitted to Gmsh's triangle counts. */
const RIM_SAY = 1.025;

/** Gives each new vertex its size: the field's, or less if a smaller one extends from the boundary. */
export class VertexSizer {
  private readonly mesh: Triangulation;
  private readonly field: SizeFunction | undefined;
  private readonly constant: number;
  private readonly extending: boolean;
  /** Kept apart from the final sizes, or a field's fine spots would spread as well. */
  extended: Float64Array;

  constructor({ mesh, field, boundarySizes, options }: SurfaceTask) {
    this.mesh = mesh;
    this.field = typeof field === "number" ? undefined : field;
    this.constant = typeof field === "number" ? field : Infinity;
    this.extending = options.extendFromBoundary;
    this.extended = resized(boundarySizes, mesh.sizes.length);
  }

  /** Sizes a vertex that is about to fill the cavity with this rim. */
  assignInCavity(vertex: number, rim: IntegerList): void {
    this.assignFromField(vertex);
    if (!this.extending) return;
    this.interpolateOnRim(vertex, rim);
    this.mesh.sizes[vertex] = Math.min(this.mesh.sizes[vertex], this.extended[vertex]);
  }

  /**
   * Sizes a vertex from the corners of the triangle that holds it, as Gmsh does. Among the long
   * triangles of a bare outline, the whole rim lets far, coarse boundaries weigh too much, so it only
   * has a limited say.
   */
  assignInTriangle(vertex: number, triangle: number, rim: IntegerList): void {
    this.assignFromField(vertex);
    if (!this.extending) return;
    const { coordinates, origins, sizes } = this.mesh;
    const x = coordinates[2 * vertex];
    const y = coordinates[2 * vertex + 1];
    let sum = 0;
    let weights = 0;
    for (let edge = firstEdge(triangle); (edge & 3) < 3; edge++) {
      const a = 2 * origins[edge];
      const b = 2 * origins[next(edge)];
      const weight = Math.abs(
        (coordinates[a] - x) * (coordinates[b + 1] - y) -
          (coordinates[a + 1] - y) * (coordinates[b] - x),
      );
      sum += weight * this.extended[this.mesh.apex(edge)];
      weights += weight;
    }
    const fromCorners = sum / weights || this.extended[origins[firstEdge(triangle)]];
    this.interpolateOnRim(vertex, rim);
    this.extended[vertex] = Math.min(this.extended[vertex], RIM_SAY * fromCorners);
    sizes[vertex] = Math.min(sizes[vertex], this.extended[vertex]);
  }

  private assignFromField(vertex: number): void {
    const { coordinates, sizes } = this.mesh;
    sizes[vertex] = this.field
      ? this.field(coordinates[2 * vertex], coordinates[2 * vertex + 1])
      : this.constant;
    if (this.extending && vertex >= this.extended.length)
      this.extended = resized(this.extended, sizes.length);
  }

  /** Cotangent weights, which reproduce a linear size exactly and need no point location. */
  private interpolateOnRim(vertex: number, rim: IntegerList): void {
    const { coordinates, origins } = this.mesh;
    const { extended } = this;
    let least = Infinity;
    let most = 0;
    for (let index = 0; index < rim.length; index++) {
      const size = extended[origins[rim.items[index]]];
      if (size < least) least = size;
      if (size > most) most = size;
    }
    extended[vertex] = least;
    if (most < EVEN * least) return;

    const x = coordinates[2 * vertex];
    const y = coordinates[2 * vertex + 1];
    let sum = 0;
    let weights = 0;
    for (let index = 0; index < rim.length; index++) {
      const a = origins[rim.items[index]];
      const b = origins[next(rim.items[index])];
      const ax = coordinates[2 * a] - x;
      const ay = coordinates[2 * a + 1] - y;
      const bx = coordinates[2 * b] - x;
      const by = coordinates[2 * b + 1] - y;
      const scale = 1 / (ax * by - ay * bx);
      const weightA = (bx * (bx - ax) + by * (by - ay)) * scale;
      const weightB = (ax * (ax - bx) + ay * (ay - by)) * scale;
      sum += weightA * extended[a] + weightB * extended[b];
      weights += weightA + weightB;
    }
    // Beside a wall a weight can be negative.
    const size = sum / weights;
    if (size > least) extended[vertex] = size > most ? most : size;
  }
}
