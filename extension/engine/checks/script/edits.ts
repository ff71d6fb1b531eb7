/** Edits that keep a file's comments, indentation and line endings. */
import type { TextEdit } from "../../diagnostic";
import type { SourceRange } from "../../source";

export function textOf({ file, start, end }: SourceRange): string {
  return file.text.slice(start, end);
}

export function startsLine(range: SourceRange): boolean {
  return leadOf(range).trim() === "";
}

export function insertBefore({ file, start }: SourceRange, text: string): TextEdit {
  return { range: { file, start, end: start }, text };
}

export function insertAfter({ file, end }: SourceRange, text: string): TextEdit {
  return { range: { file, start: end, end }, text };
}

/** On a line of its own, if the statement at `range` starts one. */
export function insertLineBefore(range: SourceRange, text: string): TextEdit {
  return insertBefore(range, text + (startsLine(range) ? lineBreakLike(range) : " "));
}

/** On a line of its own, if nothing but a comment follows the statement at `range`. */
export function insertLineAfter(range: SourceRange, text: string): TextEdit {
  const rest = matchAfter(range, /[ \t]*(\/\/[^\r\n]*)?(?![^\r\n])/y);
  if (rest === undefined) return insertAfter(range, ` ${text}`);
  return insertAfter({ ...range, end: range.end + rest.length }, lineBreakLike(range) + text);
}

/** Takes the statement's line with it, unless anything else stands there. */
export function removeStatement(range: SourceRange): TextEdit {
  const lead = leadOf(range);
  const ending = matchAfter(range, /[ \t]*(\r\n?|\n|$)/y);
  let { start, end } = range;
  if (ending === undefined) end += matchAfter(range, /[ \t]*/y)?.length ?? 0;
  else start -= lead.length - lead.trimEnd().length;
  if (ending !== undefined && startsLine(range)) end += ending.length;
  return { range: { file: range.file, start, end }, text: "" };
}

/** What stands before the range on its line. */
function leadOf({ file, start }: SourceRange): string {
  return file.text.slice(start - file.locate(start).column + 1, start);
}

/** The file's own line ending, and the indentation of the range's line. */
function lineBreakLike(range: SourceRange): string {
  const ending = /\r\n?|\n/.exec(range.file.text)?.[0] ?? "\n";
  return ending + (/^[ \t]*/.exec(leadOf(range))?.[0] ?? "");
}

function matchAfter({ file, end }: SourceRange, pattern: RegExp): string | undefined {
  pattern.lastIndex = end;
  return pattern.exec(file.text)?.[0];
}
