import type { MeshOptions } from "../../options";
import type { SizeFunction } from "../../sizing";
import type { OutlinedSurface } from "../boundary/conform";

/** One surface to fill. Each pinned vertex of `mesh` already has its size. */
export interface SurfaceTask extends OutlinedSurface {
  /** The size inside the surface, before sizes extend from the boundary. */
  readonly field: SizeFunction | number;
  readonly options: MeshOptions;
  /**
   * To be called now and then with the triangles made so far and the number expected in the end.
   * Reports progress, and throws when either is past the limit.
   */
  readonly checkpoint: (made: number, expected: number) => void;
}

/** Adds the inner vertices to `task.mesh`, with their sizes, leaving it constrained Delaunay. */
export type Algorithm = (task: SurfaceTask) => void;
