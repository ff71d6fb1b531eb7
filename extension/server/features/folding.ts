import { type FoldingRange, FoldingRangeKind } from "vscode-languageserver";
import { parse, type SourceFile, type SourceRange, statementsOf, type Syntax } from "../../engine";

const CLOSING_LINE = /^\s*(EndFor|EndIf|Return|[)\]}])/;

/** Blocks, statements of several lines, comments, and `// #region` to `// #endregion`. */
export function folding(file: SourceFile): FoldingRange[] {
  const { statements, comments } = parse(file);
  return [...[...statementsOf(statements)].flatMap(foldsOfStatement), ...foldsOfComments(comments)]
    .filter(({ startLine, endLine }) => endLine > startLine)
    .sort((first, second) => first.startLine - second.startLine);
}

function linesOf({ file, start, end }: SourceRange): FoldingRange {
  return { startLine: file.locate(start).line - 1, endLine: file.locate(end).line - 1 };
}

function foldsOfStatement(statement: Syntax.Statement): FoldingRange[] {
  const { startLine, endLine } = linesOf(statement.range);
  if (startLine === endLine) return [];
  // A line that only closes the statement stays on show.
  const last = endLine - Number(CLOSING_LINE.test(statement.range.file.lineText(endLine + 1)));
  if (statement.kind !== "if") return [{ startLine, endLine: last }];
  const starts = statement.branches.map(({ range }) => linesOf(range).startLine);
  return starts.map((line, index) => ({
    startLine: line,
    endLine: (starts.at(index + 1) ?? last + 1) - 1,
  }));
}

function foldsOfComments(comments: readonly SourceRange[]): FoldingRange[] {
  const regions: FoldingRange[] = [];
  const openRegions: number[] = [];
  const runs: FoldingRange[] = [];
  for (const comment of comments) {
    const { startLine, endLine } = linesOf(comment);
    const line = comment.file.lineText(startLine + 1);
    const run = runs.at(-1);
    const followsCode = !/^\s*\/[/*]/.test(line);
    if (/^\s*\/\/\s*#region\b/.test(line)) openRegions.push(startLine);
    else if (/^\s*\/\/\s*#endregion\b/.test(line)) {
      const opening = openRegions.pop() ?? endLine;
      regions.push({ startLine: opening, endLine, kind: FoldingRangeKind.Region });
    } else if (!followsCode && run?.endLine === startLine - 1) run.endLine = endLine;
    else if (!followsCode || endLine > startLine) {
      runs.push({ startLine, endLine, kind: FoldingRangeKind.Comment });
    }
  }
  return [...regions, ...runs];
}
