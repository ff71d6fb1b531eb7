/** Carries places between the editor's text and the text that the picture was made from. */
import * as vscode from "vscode";
import type { Cursor, Location } from "../../../webview/protocol";
import { revealLocation, uriOf } from "../sources";
import type { Sources } from "../worker/protocol";
import { matchLine } from "./match-line";

/** Undefined unless the editor shows one of the picture's files. */
export function cursorIn(
  editor: vscode.TextEditor,
  snapshot: Sources | undefined,
): Cursor | undefined {
  const { document, selection } = editor;
  const path = document.uri.fsPath;
  const meshedText = snapshot?.unsaved.get(path);
  if (meshedText === undefined) return undefined;
  const line = matchLine(selection.start.line + 1, document.getText(), meshedText);
  return { path, line, column: selection.start.character + 1 };
}

export async function revealInEditor(
  source: vscode.Uri,
  { path, start, end }: Location,
  snapshot: Sources | undefined,
  keepsFocus: boolean,
): Promise<void> {
  const text = (await vscode.workspace.openTextDocument(uriOf(path, source))).getText();
  const shift = matchLine(start.line, snapshot?.unsaved.get(path) ?? text, text) - start.line;
  await revealLocation(
    source,
    {
      path,
      start: { ...start, line: start.line + shift },
      end: { ...end, line: end.line + shift },
    },
    keepsFocus,
  );
}
