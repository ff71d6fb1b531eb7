/**
 * Where a 1-based line of one version of a file is in another. The picture comes from the text as
 * it was last meshed, and the user may have typed since.
 */
export function matchLine(line: number, from: string, to: string): number {
  if (from === to) return line;
  const [before, after] = [from, to].map((text) => text.split(/\r\n?|\n/));
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  if (line <= head) return line;
  if (line > before.length - tail) return line + after.length - before.length;

  // Between the first and last edits, go by the nearest line at or above that is there just once.
  const [placesBefore, placesAfter] = [before, after].map(uniqueLines);
  for (let anchor = line - 1; anchor >= head; anchor--) {
    const found = placesAfter.get(before[anchor]);
    if (found !== undefined && placesBefore.get(before[anchor]) !== undefined) {
      return Math.min(after.length, line + found - anchor);
    }
  }
  return Math.min(after.length, line);
}

function uniqueLines(lines: readonly string[]): Map<string, number | undefined> {
  const places = new Map<string, number | undefined>();
  lines.forEach((text, index) => places.set(text, places.has(text) ? undefined : index));
  return places;
}
