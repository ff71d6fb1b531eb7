import type { ModelCurve, ModelPoint, ModelSurface } from "../model";

export type SizeFunction = (x: number, y: number) => number;

/**
 * Target edge lengths, with the file's bounds and factor already applied: always positive and
 * finite. Where a field gives anything else, the call throws a `bad-size` DiagnosticError.
 */
export interface Sizing {
  atPoint(point: ModelPoint): number;
  /** The size by the curve's own parameter. */
  alongCurve(curve: ModelCurve): (parameter: number) => number;
  /**
   * The size inside a surface, or a number where that is the same everywhere. The mesher itself
   * lowers it to the sizes that extend from the boundary.
   */
  inSurface(surface: ModelSurface): SizeFunction | number;
}

/** The most triangles that we make. */
export const TRIANGLE_LIMIT = 20_000_000;
