export interface Norms {
  readonly l1: number;
  readonly l2: number;
  readonly max: number;
}

/** The mean and the root mean square are weighted by area, so they do not favour fine regions. */
export function normsOf(values: Float64Array, areas: Float64Array): Norms {
  let [area, sum, squares, max] = [0, 0, 0, 0];
  for (let cell = 0; cell < values.length; cell++) {
    const size = Math.abs(values[cell]);
    area += areas[cell];
    sum += areas[cell] * size;
    squares += areas[cell] * size * size;
    max = Math.max(max, size);
  }
  return { l1: sum / area, l2: Math.sqrt(squares / area), max };
}
