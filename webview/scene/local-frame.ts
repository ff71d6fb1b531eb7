import type { Vector } from "../../extension/engine";

export interface Bounds {
  readonly centre: Vector;
  readonly width: number;
  readonly height: number;
}

export function boundsOf(coordinates: Float64Array): Bounds {
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (let index = 0; index < coordinates.length; index += 2) {
    left = Math.min(left, coordinates[index]);
    right = Math.max(right, coordinates[index]);
    bottom = Math.min(bottom, coordinates[index + 1]);
    top = Math.max(top, coordinates[index + 1]);
  }
  const centre = { x: (left + right) / 2, y: (bottom + top) / 2 };
  return { centre, width: right - left, height: top - bottom };
}

/**
 * Carries model coordinates into the GPU's 32-bit floats. They are taken about the model's centre
 * in units of its size, then split into a float and what that float misses. The shaders subtract
 * the camera from each part before adding the two, so a deep zoom needs no new buffers.
 */
export class LocalFrame {
  readonly unit: number;
  private readonly origin: Vector;

  constructor({ centre, width, height }: Bounds) {
    this.origin = centre;
    this.unit = Math.max(width, height) || 1;
  }

  /** Writes four floats: x, y, and the remainder of each. */
  write(x: number, y: number, target: Float32Array, offset: number): void {
    const localX = (x - this.origin.x) / this.unit;
    const localY = (y - this.origin.y) / this.unit;
    target[offset] = localX;
    target[offset + 1] = localY;
    target[offset + 2] = localX - target[offset];
    target[offset + 3] = localY - target[offset + 1];
  }
}
