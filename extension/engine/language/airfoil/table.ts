/**
 * Airfoil tables. Selig's layout runs from the trailing edge round the nose and back. Lednicer's
 * gives the two sides' counts, then each side from the nose to the trailing edge.
 */
import { boundsOfPoints, cross, distance, type Vector } from "../../geometry";
import { readRows, type Row, TableError } from "./rows";
import { turnAt } from "./sides";

const FEWEST_POINTS = 5;
/** As shares of the table's length: how near two points are one, and an end is at an edge. */
const SAME_PLACE = 1e-7;
const AT_AN_EDGE = 0.05;
const BASE_CORNER = Math.PI / 3;

/** The table's points, from the trailing edge over the top and back. Throws a TableError. */
export function tableOutline(text: string): Vector[] {
  const rows = readRows(text);
  requireEnough(rows);
  const separator = rows.find(({ x, y }) => x === 999 && y === 999);
  if (separator)
    throw new TableError(separator.line, "a second element starts here; give each its own table");
  const ordered = inSeligOrder(rows);
  const { minX, maxX } = boundsOfPoints(ordered);
  const tolerance = SAME_PLACE * (maxX - minX);
  const distinct = ordered.filter(
    (row, at) => at === 0 || distance(row, ordered[at - 1]) > tolerance,
  );
  requireEnough(distinct);
  requireTrailingEdge(distinct);
  const outline = withoutBase(withoutBase(distinct).reverse());
  const last = outline.length - 1;
  if (distance(outline[0], outline[last]) <= tolerance) outline[last] = outline[0];
  const area = outline.reduce((sum, row, at) => sum + cross(row, outline.at(at - 1) ?? row), 0);
  if (Math.abs(area) <= tolerance * (maxX - minX))
    throw new TableError(rows[0].line, "the section that starts here has no thickness");
  return area > 0 ? outline.reverse() : outline;
}

function requireEnough(rows: readonly Row[]): void {
  if (rows.length >= FEWEST_POINTS) return;
  const message = `a section needs ${FEWEST_POINTS} different points or more, but the table has ${rows.length}`;
  throw new TableError(rows.at(-1)?.line ?? 1, message);
}

function inSeligOrder(rows: readonly Row[]): readonly Row[] {
  const [first, ...rest] = rows;
  const { minX, maxX } = boundsOfPoints(rest);
  const isAtNose = ({ x }: Row): boolean => x - minX <= AT_AN_EDGE * (maxX - minX);
  if (!isAtNose(rest[0]) && !isAtNose(first)) return rows;
  const hasCounts = [first.x, first.y].every((count) => Number.isInteger(count) && count > 1);
  if (hasCounts && first.x + first.y !== rest.length) {
    const message = `these counts promise ${first.x} + ${first.y} points, but ${rest.length} follow`;
    throw new TableError(first.line, message);
  }
  const points = hasCounts ? rest : rows;
  const second = points.findIndex(
    (row, at) => at > 0 && isAtNose(row) && points[at - 1].x - row.x > (maxX - minX) / 2,
  );
  if (second < 0 || !isAtNose(points[0])) return points;
  return [...points.slice(0, second).reverse(), ...points.slice(second)];
}

function requireTrailingEdge(rows: readonly Row[]): void {
  const { minX } = boundsOfPoints(rows);
  const rearmost = rows.reduce((best, row) => (row.x > best.x ? row : best));
  for (const end of [rows[0], rows[rows.length - 1]]) {
    if (rearmost.x - end.x <= AT_AN_EDGE * (rearmost.x - minX)) continue;
    const message = `a side ends here at x = ${end.x}, short of the trailing edge at x = ${rearmost.x} on line ${rearmost.line}`;
    throw new TableError(end.line, message);
  }
}

/** Some tables start on the base of a blunt trailing edge, whose corner a spline must not round. */
function withoutBase(rows: readonly Row[]): Row[] {
  const isUpright = (at: number): boolean =>
    Math.abs(rows[at].y - rows[at - 1].y) > 3 * Math.abs(rows[at].x - rows[at - 1].x);
  for (let at = 1; at + FEWEST_POINTS <= rows.length && isUpright(at); at++) {
    if (turnAt(rows, at) > BASE_CORNER) return rows.slice(at);
  }
  return [...rows];
}
