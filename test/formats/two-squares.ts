import { circularArc } from "../../extension/engine";
import { model, shaped } from "../sizing/models";

/**
 *   3 ---- 4 ---- 5      Curve 1 is the bottom of both squares, curve 2 the right, curve 3 the top
 *   |  1 / |  2 / |      (drawn against the boundary's direction), curve 4 the left, and curve 5
 *   0 ---- 1 ---- 2      the side that they share.
 */
export const mesh = {
  coordinates: Float64Array.of(0, 0, 1, 0, 2, 0, 0, 1, 1, 1, 2, 1),
  triangles: Uint32Array.of(0, 1, 4, 0, 4, 3, 1, 2, 5, 1, 5, 4),
  surfaces: [0, 1].map((at) => ({ tag: at + 1, firstTriangle: 2 * at, triangleCount: 2 })),
  curves: [
    [0, 1, 2],
    [2, 5],
    [3, 4, 5],
    [3, 0],
    [1, 4],
  ].map((nodes, at) => ({
    tag: at + 1,
    nodes: Uint32Array.from(nodes),
    parameters: Float64Array.from(nodes, (_, node) => node / (nodes.length - 1)),
  })),
  points: [{ tag: 1, node: 0 }],
};

export const group = (dimension, tag, name, members) => ({ dimension, tag, name, members });

/** Its right side is a half circle. */
export function modelWith(parts = {}) {
  const shape = circularArc({ x: 2, y: 0.5 }, 0.5, -Math.PI / 2, Math.PI);
  return model({ curves: [{ ...shaped(shape), tag: 2 }], ...parts });
}
