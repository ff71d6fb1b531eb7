/** From the text of an airfoil table to its rows of numbers. */
import type { Vector } from "../../geometry";

export interface Row extends Vector {
  /** Counted from 1. */
  readonly line: number;
}

/** Its message is a phrase, to follow the table's name and the line. */
export class TableError extends Error {
  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

const ROW_LIMIT = 20_000;
const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)([ed][-+]?\d+)?$/i;
const WITH_DECIMAL_COMMA = /^[-+]?\d+(,\d+)?([ed][-+]?\d+)?$/i;
const IN_BRACKETS = /^[^#!/]*\([\d.]+\)/;
/** NACA's reports put the two ordinates of the trailing edge in brackets. A spreadsheet puts more. */
const MOST_IN_BRACKETS = 2;

/** Passes over blank lines and comments, the headings before the rows and the notes after them. */
export function readRows(text: string): Row[] {
  const rows: Row[] = [];
  let bracketed = 0;
  let depth: number | undefined;
  let note: TableError | undefined;
  text.split(/\r\n?|\n/).forEach((written, index) => {
    const line = index + 1;
    const cells = cellsOf(written);
    if (cells.length === 0) return;
    const numbers = cells.map(toNumber);
    if (!numbers.every(Number.isFinite) || cells.length < 2 || cells.length > 3) {
      const startsAsRow = Number.isFinite(numbers[0]) && !isHeading(numbers, line, rows);
      if (startsAsRow || endsAsRow(cells)) throw notARow(line, written);
      if (rows.length > 0) note ??= notARow(line, written);
      return;
    }
    if (note) throw note;
    if (IN_BRACKETS.test(written) && ++bracketed > MOST_IN_BRACKETS)
      throw new TableError(
        line,
        "a number in brackets is not read as negative; give it a minus sign",
      );
    const [x, y, z = depth] = numbers;
    if (z !== (depth ??= z))
      throw new TableError(line, "a third column must be a z that is the same in every row");
    if (rows.push({ x, y, line }) > ROW_LIMIT)
      throw new TableError(line, `the table has more than ${ROW_LIMIT} rows`);
  });
  return rows;
}

/** A title may start with a number, and a count or a grid's bounds may follow it. */
function isHeading(numbers: readonly number[], line: number, rows: readonly Row[]): boolean {
  return rows.length === 0 && (line === 1 || numbers.length > 3 || numbers[0] > 2);
}

/** A first or last row with a bad x would otherwise pass for a title or a note. */
function endsAsRow(cells: readonly string[]): boolean {
  return cells.length <= 3 && /^[-+]?0?\.\d{4,}$/.test(cells[cells.length - 1]);
}

function cellsOf(written: string): string[] {
  const text = written
    .normalize("NFKC")
    .replace(/(#|!|\/\/).*/, "")
    .replaceAll("\u2212", "-")
    .replace(/"(-?\d+),(\d+)"/g, "$1.$2")
    .replace(/["()]/g, " ");
  const spaced = text.split(/[\s;]+/).filter(Boolean);
  return spaced.length > 1 && spaced.every((cell) => WITH_DECIMAL_COMMA.test(cell))
    ? spaced.map((cell) => cell.replace(",", "."))
    : text.split(/[\s;,]+/).filter(Boolean);
}

/** Fortran writes the exponent of a double with a D. */
function toNumber(cell: string): number {
  return NUMBER.test(cell) ? Number(cell.replace(/d/i, "e")) : NaN;
}

function notARow(line: number, written: string): TableError {
  return new TableError(line, `expected x and y, but found '${written.trim().slice(0, 60)}'`);
}
