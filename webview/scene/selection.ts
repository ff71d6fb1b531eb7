import type { LineAndColumn } from "../../extension/engine";
import type { Statement, TagKind, Tags } from "../drawing";
import type { Cursor } from "../protocol";

const KINDS: readonly TagKind[] = ["points", "curves", "surfaces", "fields"];

/**
 * The entities of the innermost statement at the cursor. Where the cursor is on none of its line's
 * statements, as in a comment or on the keyword of a `Transfinite`, those of all of them.
 */
export function tagsAtCursor(statements: readonly Statement[], cursor: Cursor): Tags {
  const inFile = statements.filter(({ location }) => location.path === cursor.path);
  const innermost = inFile
    .filter(({ location }) => compare(location.start, cursor) <= 0)
    .filter(({ location }) => compare(cursor, location.end) <= 0)
    .sort(
      ({ location: first }, { location: second }) =>
        compare(second.start, first.start) || compare(first.end, second.end),
    )
    .at(0);
  const onLine = inFile.filter(({ location }) => location.start.line === cursor.line);
  // A loop that began on an earlier line gives way to what stands on this one.
  const isOnLine = innermost?.location.start.line === cursor.line;
  const chosen = innermost && (isOnLine || onLine.length === 0) ? [innermost] : onLine;
  return Object.fromEntries(
    KINDS.map((kind) => [kind, [...new Set(chosen.flatMap(({ tags }) => tags[kind] ?? []))]]),
  );
}

function compare(first: LineAndColumn, second: LineAndColumn): number {
  return first.line - second.line || first.column - second.column;
}
