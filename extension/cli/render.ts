import type { Diagnostic, SourceRange } from "../engine";

const EXCERPT_WIDTH = 120;
const MOST_FRAMES = 4;

/** A diagnostic in the manner of a compiler: its place, its source line, and then any notes. */
export function renderDiagnostic({
  range,
  severity,
  message,
  code,
  related = [],
  frame,
}: Diagnostic): string {
  const lines = [`${placeOf(range)}: ${severity}: ${message} [${code}]`, ...excerpt(range)];
  for (const other of related) lines.push(`  ${placeOf(other.range)}: note: ${other.message}`);
  for (let outer = frame, count = 0; outer && count < MOST_FRAMES; outer = outer.parent, count++) {
    lines.push(`  ${placeOf(outer.range)}: note: in this ${outer.kind} (${outer.label})`);
  }
  return lines.map((line) => `${printable(line)}\n`).join("");
}

/** Text from a file must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}

function placeOf({ file, start }: SourceRange): string {
  const { line, column } = file.locate(start);
  return `${file.path}:${line}:${column}`;
}

function excerpt({ file, start, end }: SourceRange): string[] {
  const { line, column } = file.locate(start);
  const text = file.lineText(line);
  if (end === 0 || text.trim() === "") return [];
  const skipped = column > EXCERPT_WIDTH ? column - EXCERPT_WIDTH / 2 : 0;
  const shown = text.slice(skipped, skipped + EXCERPT_WIDTH);
  const indent = column - 1 - skipped;
  const marked = Math.max(1, Math.min(end - start, shown.length - indent));
  return [`    ${shown}`, `    ${" ".repeat(indent)}${"^".repeat(marked)}`];
}
