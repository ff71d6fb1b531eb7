/** The triangles of one surface: a run of `Mesh.triangles`. */
export interface MeshSurface {
  readonly tag: number;
  readonly firstTriangle: number;
  readonly triangleCount: number;
}

/** The nodes along one curve, from its start to its end. Each neighbouring pair is a mesh edge. */
export interface MeshCurve {
  readonly tag: number;
  readonly nodes: Uint32Array;
  /** Where each node lies on the true curve. */
  readonly parameters: Float64Array;
}

export interface MeshPoint {
  readonly tag: number;
  readonly node: number;
}

/**
 * A finished mesh in the model's plane and units, as plain data that can cross to another thread.
 * Triangles are counter-clockwise, every node is used, and surfaces share their common nodes.
 */
export interface Mesh {
  /** x and y of each node in turn. */
  readonly coordinates: Float64Array;
  /** Three nodes for each triangle. */
  readonly triangles: Uint32Array;
  /** The edge length that was asked for at each node. */
  readonly targetSizes: Float32Array;
  /** For each node, a number that is larger the later it was made. */
  readonly creationOrder: Uint32Array;
  readonly surfaces: readonly MeshSurface[];
  /** The curves and points that bound, or are embedded in, those surfaces. */
  readonly curves: readonly MeshCurve[];
  readonly points: readonly MeshPoint[];
}
