import { spanAt } from "../../geometry/breaks";

/** Linear interpolation in a table whose keys never fall. */
export function lookUp(keys: readonly number[], values: readonly number[], key: number): number {
  const row = spanAt(keys, key);
  const width = keys[row + 1] - keys[row];
  return values[row] + (width && (key - keys[row]) / width) * (values[row + 1] - values[row]);
}
