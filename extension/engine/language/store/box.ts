import { separation, type Position } from "./transform";

/** A bounding box in space, which grows to hold what it is given. */
export class Box {
  readonly least: Position = { x: Infinity, y: Infinity, z: Infinity };
  readonly greatest: Position = { x: -Infinity, y: -Infinity, z: -Infinity };

  include(positions: Iterable<Position>): this {
    const { least, greatest } = this;
    for (const { x, y, z } of positions) {
      least.x = Math.min(least.x, x);
      least.y = Math.min(least.y, y);
      least.z = Math.min(least.z, z);
      greatest.x = Math.max(greatest.x, x);
      greatest.y = Math.max(greatest.y, y);
      greatest.z = Math.max(greatest.z, z);
    }
    return this;
  }

  get isEmpty(): boolean {
    return this.least.x > this.greatest.x;
  }

  get diagonal(): number {
    return this.isEmpty ? 0 : separation(this.least, this.greatest);
  }
}
