/** The bulk of a file, described at once and turned into bytes only a few rows at a time. */

export type Chunk = string | Uint8Array;

export interface Rows {
  readonly count: number;
  render(start: number, end: number): Chunk;
}

export type Part = Chunk | Rows;

export function lines(count: number, line: (index: number) => string): Rows {
  return {
    count,
    render(start, end) {
      let text = "";
      for (let index = start; index < end; index++) text += `${line(index)}\n`;
      return text;
    },
  };
}

export function repeatedLine(count: number, line: string): Rows {
  return { count, render: (start, end) => `${line}\n`.repeat(end - start) };
}

/** A row is its number if it has one, `before`, its values, and `after`. All text is ASCII. */
export interface RowLayout {
  /** Added to each value: 1 for a format that counts from 1. */
  readonly origin?: number;
  readonly firstNumber?: number;
  readonly before?: string;
  readonly between?: string;
  readonly after?: string;
}

const MOST_DIGITS = 10;

/** Writes bytes directly, which is several times faster than joining strings. */
export function integerRows(values: Uint32Array, width: number, layout: RowLayout = {}): Rows {
  const { origin = 0, firstNumber, before = "", between = " ", after = "" } = layout;
  const ending = `${after}\n`;
  const longestRow = before.length + (width + 1) * (MOST_DIGITS + between.length) + ending.length;
  return {
    count: values.length / width,
    render(start, end) {
      const bytes = new Uint8Array((end - start) * longestRow);
      let length = 0;
      for (let row = start; row < end; row++) {
        if (firstNumber !== undefined) length = putInteger(bytes, length, firstNumber + row);
        for (let column = 0; column < width; column++) {
          length = putText(bytes, length, column === 0 ? before : between);
          length = putInteger(bytes, length, values[row * width + column] + origin);
        }
        length = putText(bytes, length, ending);
      }
      return bytes.subarray(0, length);
    },
  };
}

function putText(bytes: Uint8Array, at: number, text: string): number {
  for (let index = 0; index < text.length; index++) bytes[at + index] = text.charCodeAt(index);
  return at + text.length;
}

function putInteger(bytes: Uint8Array, at: number, value: number): number {
  let end = at + 1;
  for (let power = 10; power <= value; power *= 10) end++;
  for (let place = end - 1, rest = value; place >= at; place--) {
    const higher = (rest / 10) | 0;
    bytes[place] = 48 + rest - 10 * higher;
    rest = higher;
  }
  return end;
}
