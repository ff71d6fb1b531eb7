/** The breaks of a curve that is smooth throughout. */
export const NO_INNER_BREAKS: readonly number[] = [0, 1];

export function uniformBreaks(spanCount: number): number[] {
  return Array.from({ length: spanCount + 1 }, (_, index) => index / spanCount);
}

/** The index of the last span that starts at or before the parameter. */
export function spanAt(breaks: readonly number[], parameter: number): number {
  let low = 0;
  let high = breaks.length - 2;
  // Most curves have even spans, so the first guess is usually right.
  const guess = Math.floor(parameter * (high + 1));
  if (guess >= 0 && guess <= high && breaks[guess] <= parameter && parameter < breaks[guess + 1]) {
    return guess;
  }
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (breaks[middle] <= parameter) low = middle;
    else high = middle - 1;
  }
  return low;
}
