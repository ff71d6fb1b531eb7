import { dirname } from "node:path";
import * as vscode from "vscode";
import type { Location } from "../../webview/protocol";
import type { Sources } from "./worker/protocol";

export const LANGUAGE_ID = "gmsh";

/** A file and its includes as the editor shows them now, saved or not. */
export async function captureSources(source: vscode.Uri): Promise<Sources> {
  const document = await vscode.workspace.openTextDocument(source);
  const edited = vscode.workspace.textDocuments.filter(
    ({ isDirty, uri }) => isDirty && uri.scheme === "file",
  );
  // A saved file is read from disk, where a change shows sooner than in the editor.
  if (source.scheme !== "file") edited.push(document);
  return {
    path: source.fsPath,
    unsaved: new Map(edited.map((each) => [each.uri.fsPath, each.getText()])),
    confinedTo: vscode.workspace.isTrusted ? undefined : readableFolders(source),
  };
}

function readableFolders(source: vscode.Uri): string[] {
  const folders = (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri.fsPath);
  return source.scheme === "file" ? [...folders, dirname(source.fsPath)] : folders;
}

/** Selects a place in `source` or in a file it includes, in the editor that shows it if any. */
export async function revealLocation(source: vscode.Uri, location: Location): Promise<void> {
  const { path, start, end } = location;
  const uri = path === source.fsPath ? source : vscode.Uri.file(path);
  const editor = vscode.window.visibleTextEditors.find(
    ({ document }) => document.uri.toString() === uri.toString(),
  );
  await vscode.window.showTextDocument(uri, {
    viewColumn: editor?.viewColumn ?? vscode.ViewColumn.One,
    selection: new vscode.Range(start.line - 1, start.column - 1, end.line - 1, end.column - 1),
  });
}
