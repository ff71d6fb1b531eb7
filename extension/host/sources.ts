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

/** The address of `source` itself, which need not be on disk, or of a file that it includes. */
export function uriOf(path: string, source: vscode.Uri): vscode.Uri {
  return path === source.fsPath ? source : vscode.Uri.file(path);
}

export function rangeOf({ start, end }: Location): vscode.Range {
  return new vscode.Range(start.line - 1, start.column - 1, end.line - 1, end.column - 1);
}

/** Selects a place in `source` or in a file it includes, beside the preview rather than over it. */
export async function revealLocation(
  source: vscode.Uri,
  location: Location,
  preserveFocus = false,
): Promise<void> {
  const uri = uriOf(location.path, source);
  const columnOf = (shown: vscode.Uri): vscode.ViewColumn | undefined =>
    vscode.window.visibleTextEditors.find(
      ({ document }) => document.uri.toString() === shown.toString(),
    )?.viewColumn;
  await vscode.window.showTextDocument(uri, {
    viewColumn: columnOf(uri) ?? columnOf(source) ?? vscode.ViewColumn.One,
    preserveFocus,
    selection: rangeOf(location),
  });
}
