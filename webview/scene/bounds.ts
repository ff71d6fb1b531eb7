import type { Bounds, Vector } from "../../extension/engine";

export function boundsOf(coordinates: Float64Array): Bounds {
  let [minX, maxX, minY, maxY] = [Infinity, -Infinity, Infinity, -Infinity];
  for (let index = 0; index < coordinates.length; index += 2) {
    minX = Math.min(minX, coordinates[index]);
    maxX = Math.max(maxX, coordinates[index]);
    minY = Math.min(minY, coordinates[index + 1]);
    maxY = Math.max(maxY, coordinates[index + 1]);
  }
  return { minX, minY, maxX, maxY };
}

export function centreOf({ minX, minY, maxX, maxY }: Bounds): Vector {
  return { x: (minX + maxX) / 2, y: (minY + maxY) / 2 };
}

export function boundsAround({ x, y }: Vector, reach = 0): Bounds {
  return { minX: x - reach, minY: y - reach, maxX: x + reach, maxY: y + reach };
}
