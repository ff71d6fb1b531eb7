import Flatbush from "flatbush";
import { type Bounds, distanceToSegment, flattenCurve, type Vector } from "../../geometry";
import { boundaryCurves, type ModelSurface } from "../../model";

/** A surface's boundary as chords, to tell which places certainly lie within it. */
export class Outline {
  readonly bounds: Bounds;
  private readonly chords: (readonly [Vector, Vector])[];
  private readonly index: Flatbush;

  constructor(
    surface: ModelSurface,
    private readonly tolerance: number,
  ) {
    this.chords = boundaryCurves(surface).flatMap(({ shape, start, end }) => {
      const inner = flattenCurve(shape, tolerance).slice(1, -1);
      const points = [start, ...inner.map((parameter) => shape.pointAt(parameter)), end];
      return points.slice(1).map((to, at) => [points[at], to] as const);
    });
    this.index = new Flatbush(this.chords.length);
    for (const [a, b] of this.chords) {
      this.index.add(
        Math.min(a.x, b.x),
        Math.min(a.y, b.y),
        Math.max(a.x, b.x),
        Math.max(a.y, b.y),
      );
    }
    this.index.finish();
    this.bounds = this.index;
  }

  /** False also just inside the chords, where the true boundary might lie on either side. */
  surelyContains(point: Vector): boolean {
    const { x, y } = point;
    const margin = 2 * this.tolerance;
    let inside = false;
    for (const chord of this.index.search(x - margin, y - margin, Infinity, y + margin)) {
      const [a, b] = this.chords[chord];
      if (distanceToSegment(point, a, b) <= margin) return false;
      if (a.y > y !== b.y > y && x < a.x + ((y - a.y) / (b.y - a.y)) * (b.x - a.x))
        inside = !inside;
    }
    return inside;
  }
}
