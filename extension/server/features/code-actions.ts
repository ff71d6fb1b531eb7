import { type CodeAction, CodeActionKind, type Range } from "vscode-languageserver";
import type { Finding, Fix } from "../diagnostics/analysis";
import { overlap, toWorkspaceEdit } from "../locations";

/** The fixes for the faults on the selected lines, and after them the comments that silence. */
export function codeActions(findings: readonly Finding[], { start, end }: Range): CodeAction[] {
  const lines = { start: { ...start, character: 0 }, end: { ...end, character: Infinity } };
  const here = findings.filter(({ diagnostic }) => overlap(diagnostic.range, lines));
  const actions = [
    ...here.flatMap((found) => found.fixes.map((fix, index) => action(found, fix, index === 0))),
    ...here.flatMap((found) => (found.silencing ? action(found, found.silencing, false) : [])),
  ];
  // One edit may mend several faults of a line.
  return [...new Map(actions.map((each) => [JSON.stringify(each.edit), each])).values()];
}

function action({ diagnostic }: Finding, { title, edits }: Fix, isPreferred: boolean): CodeAction {
  const edit = toWorkspaceEdit(edits);
  return { title, kind: CodeActionKind.QuickFix, diagnostics: [diagnostic], isPreferred, edit };
}
