export const ALGORITHMS = [
  "frontal",
  "mavriplis",
  "kucwaj",
  "ruppert",
  "engwirda",
  "aflr",
] as const;
export type AlgorithmName = (typeof ALGORITHMS)[number];

export const OPTIMIZE_LEVELS = ["none", "standard", "best"] as const;
export type OptimizeLevel = (typeof OPTIMIZE_LEVELS)[number];

/** In degrees. Above this bound, Delaunay refinement may never end. */
export const LARGEST_MINIMUM_ANGLE = 33;

/** The `Mesh.*` options that bear on our mesh. */
export interface MeshOptions {
  readonly sizeMin: number;
  readonly sizeMax: number;
  readonly sizeFactor: number;
  /** Multiplies the segments that transfinite curves and layers prescribe. Only a study sets it. */
  readonly subdivision: number;
  readonly sizeFromPoints: boolean;
  readonly extendFromBoundary: boolean;
  /** Segments per full turn of a curve; 0 is off. */
  readonly sizeFromCurvature: number;
  /** The fewest nodes on a full circle, and on any other curve that is not a line. */
  readonly minimumCircleNodes: number;
  readonly minimumCurveNodes: number;
  readonly elementOrder: 1 | 2;
  /** Multiplies coordinates on export. */
  readonly scalingFactor: number;
  readonly saveAll: boolean;
  readonly algorithm: AlgorithmName;
  readonly optimize: OptimizeLevel;
  /** In degrees: `ruppert`, `engwirda` and `aflr` refine a triangle with a smaller angle. */
  readonly minimumAngle: number;
  /** Tags of the curves from which `aflr` marches. With none, it marches from all. */
  readonly marchCurves: readonly number[];
}

export const DEFAULT_OPTIONS: MeshOptions = {
  sizeMin: 0,
  sizeMax: 1e22,
  sizeFactor: 1,
  subdivision: 1,
  sizeFromPoints: true,
  extendFromBoundary: true,
  sizeFromCurvature: 0,
  minimumCircleNodes: 7,
  minimumCurveNodes: 3,
  elementOrder: 1,
  scalingFactor: 1,
  saveAll: false,
  algorithm: "frontal",
  optimize: "standard",
  minimumAngle: 25.7,
  marchCurves: [],
};

/** Choices made outside the file, on the command line or in the preview. */
export interface MeshOverrides {
  readonly algorithm?: AlgorithmName;
  readonly optimize?: OptimizeLevel;
  /** Multiplies the file's own size factor. */
  readonly sizeFactor?: number;
}

export function applyOverrides(options: MeshOptions, overrides: MeshOverrides): MeshOptions {
  return {
    ...options,
    algorithm: overrides.algorithm ?? options.algorithm,
    optimize: overrides.optimize ?? options.optimize,
    sizeFactor: options.sizeFactor * (overrides.sizeFactor ?? 1),
  };
}
