import type { ModelSurface } from "../../model";
import type { MeshOptions } from "../../options";
import type { SizeFunction } from "../../sizing";
import type { Turn } from "../assemble";
import type { OutlinedSurface } from "../boundary/conform";
import type { Divisions } from "../boundary/divisions";
import type { Triangulation } from "../triangulation/triangulation";

/** One surface to fill. Each pinned vertex of `mesh` already has its size. */
export interface SurfaceTask extends OutlinedSurface {
  /** The size inside the surface, before sizes extend from the boundary. */
  readonly field: SizeFunction | number;
  /** The size that extends into the surface from each of the outline's vertices. */
  readonly boundarySizes: Float64Array;
  readonly options: MeshOptions;
  /**
   * To be called now and then with the triangles made so far and the number expected in the end.
   * Reports progress, and throws when either is past the limit.
   */
  readonly checkpoint: (made: number, expected: number) => void;
}

/** The surfaces that one algorithm fills. */
export interface Job {
  readonly tasks: readonly SurfaceTask[];
  /** Every surface of the mesh, structured ones too. */
  readonly surfaces: readonly ModelSurface[];
  readonly divisions: Divisions;
  /** Where an algorithm that goes to and fro between surfaces notes each turn. */
  readonly turns: Turn[];
}

export interface Algorithm {
  /** Adds the inner vertices to each mesh, with their sizes, leaving it constrained Delaunay. */
  readonly fill: (job: Job) => void;
  /** Improves one of `surfaceCount` surfaces, at a level other than `none`. */
  readonly improve: (mesh: Triangulation, options: MeshOptions, surfaceCount: number) => void;
}
