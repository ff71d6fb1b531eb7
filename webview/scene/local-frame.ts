import { diagonalOf, type Bounds, type Vector } from "../../extension/engine";
import { centreOf } from "./bounds";

/**
 * Carries model coordinates into the GPU's 32-bit floats. They are taken about the model's centre
 * in units of its size, then split into a float and what that float misses. The shaders subtract
 * the camera from each part before adding the two, so a deep zoom needs no new buffers.
 */
export class LocalFrame {
  readonly unit: number;
  private readonly origin: Vector;

  constructor(bounds: Bounds) {
    this.origin = centreOf(bounds);
    this.unit = diagonalOf(bounds) || 1;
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
