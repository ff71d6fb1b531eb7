/** The comment `// meshfront-ignore: code, code`, which silences those codes on one line. */
import { type Diagnostic, diagnostic, DIAGNOSTIC_CODES, type QuickFix } from "../../diagnostic";
import { suggestion, type SyntaxTree } from "../../language";
import type { SourceFile, SourceRange } from "../../source";
import { groupBy } from "../group-by";
import { insertLineBefore, startsLine } from "../script/edits";

const KEYWORD = "meshfront-ignore";
const DIRECTIVE = new RegExp(`${KEYWORD}\\b:?[ \\t]*((?:[\\w-]+[ \\t]*,[ \\t]*)*[\\w-]*)`);

interface Silencer {
  readonly code: string;
  readonly range: SourceRange;
  readonly line: number;
}

export class Silencers {
  private readonly all: readonly Silencer[];
  private readonly byPlace: ReadonlyMap<string, Silencer[]>;

  constructor(trees: readonly SyntaxTree[]) {
    this.all = trees
      .filter(({ file }) => file.text.includes(KEYWORD))
      .flatMap(({ comments }) => comments.flatMap(silencersIn));
    this.byPlace = groupBy(this.all, ({ code, range, line }) => placeOf(code, range.file, line));
  }

  /** An error stays, since the reason that no mesh is made must not be hidden. */
  apply(diagnostics: readonly Diagnostic[]): Diagnostic[] {
    return diagnostics.flatMap((found) => {
      if (!this.covers(found)) return found;
      if (found.severity !== "error") return [];
      return { ...found, message: `${found.message} An error cannot be silenced.` };
    });
  }

  checkCodes(): Diagnostic[] {
    const codes = Object.keys(DIAGNOSTIC_CODES);
    return this.all
      .filter(({ code }) => !codes.includes(code))
      .map(({ code, range }) => {
        const { hint, fixes } = suggestion(code, range, codes);
        const message = code
          ? `No diagnostic has the code '${code}', so it silences nothing.${hint}`
          : `Name the code to silence, as in '${KEYWORD}: clockwise-loop'.`;
        return diagnostic("unknown-code", range, message, { fixes });
      });
  }

  private covers({ code, range: { file, start, end } }: Diagnostic): boolean {
    if (this.all.length === 0) return false;
    for (let line = file.locate(end).line; line >= file.locate(start).line; line--) {
      if (this.byPlace.has(placeOf(code, file, line))) return true;
    }
    return false;
  }
}

/** The edit that silences a diagnostic where it stands. There is none for an error. */
export function silencingFix({ code, severity, range }: Diagnostic): QuickFix | undefined {
  if (severity === "error" || range.end === 0) return undefined;
  const title = `Silence ${code} on this line`;
  const { file } = range;
  const { line, column } = file.locate(range.start);
  const lineStart = range.start - column + 1;
  const text = file.lineText(line);
  const end = lineStart + text.trimEnd().length;
  // A comment or a string may be open at the end of the line, or already hold a note.
  if (range.end <= end && /^[^/]*[;)}]$/.test(file.text.slice(range.start, end))) {
    return {
      title,
      edits: [{ range: { file, start: end, end }, text: ` // ${KEYWORD}: ${code}` }],
    };
  }
  const start = lineStart + text.length - text.trimStart().length;
  return { title, edits: [insertLineBefore({ file, start, end }, `// ${KEYWORD}: ${code}`)] };
}

function silencersIn(comment: SourceRange): Silencer[] {
  const { file } = comment;
  const found = DIRECTIVE.exec(file.text.slice(comment.start, comment.end));
  if (!found) return [];
  const line = lineServedBy(comment);
  const [directive, list] = found;
  const start = comment.start + found.index;
  if (!list) return [{ code: "", line, range: { file, start, end: start + KEYWORD.length } }];
  return Array.from(list.matchAll(/[\w-]+/g), ({ 0: code, index }) => {
    const from = start + directive.length - list.length + index;
    return { code, line, range: { file, start: from, end: from + code.length } };
  });
}

/** Its own line if it shares that with code; else the next that is not blank or a comment. */
function lineServedBy(comment: SourceRange): number {
  const { file, start, end } = comment;
  if (!startsLine(comment)) return file.locate(start).line;
  const skipped = /(?:\s+|\/\/[^\r\n]*){0,100}/y;
  skipped.lastIndex = end;
  skipped.test(file.text);
  return file.locate(skipped.lastIndex).line;
}

function placeOf(code: string, file: SourceFile, line: number): string {
  return `${code} ${line} ${file.path}`;
}
