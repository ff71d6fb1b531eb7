import type { Plane } from "../../model";

const AXES = { xy: [0, 1, 2], xz: [0, 2, 1], yz: [1, 2, 0] };

/** Reorders values given by the file's X, Y and Z as the model's x, its y, and its normal. */
export function alongPlaneAxes<T>(plane: Plane, values: readonly T[]): T[] {
  return AXES[plane.axes].map((axis) => values[axis]);
}

/** Runs from `inside` at no distance from a region to `outside` at `thickness` and beyond. */
export function blend(
  inside: number,
  outside: number,
  distance: number,
  thickness: number,
): number {
  if (distance <= 0) return inside;
  return distance < thickness ? inside + (distance / thickness) * (outside - inside) : outside;
}
