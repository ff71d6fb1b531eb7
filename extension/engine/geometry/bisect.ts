/** Where a test that gives different answers at `low` and `high` changes its answer. */
export function bisect(low: number, high: number, test: (parameter: number) => boolean): number {
  const atLow = test(low);
  while (high - low > Number.EPSILON) {
    const middle = (low + high) / 2;
    if (test(middle) === atLow) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}
