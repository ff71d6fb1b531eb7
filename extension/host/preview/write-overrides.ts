import * as vscode from "vscode";
import type { Overrides } from "../../../webview/protocol";
import { captureSources, rangeOf, uriOf } from "../sources";
import { MeshWorker } from "../worker/client";
import type { OverrideEdits } from "../worker/protocol";

/**
 * Writes overrides into the text as one edit that can be undone, and saves the files that had no
 * other unsaved change. Gives the names of the parameters that it could not write.
 */
export async function writeOverrides(
  source: vscode.Uri,
  overrides: Overrides,
): Promise<readonly string[]> {
  const { edits, unwritten } = await findEdits(source, overrides);
  const change = new vscode.WorkspaceEdit();
  const clean = new Set<vscode.TextDocument>();
  for (const { location, text } of edits) {
    const document = await vscode.workspace.openTextDocument(uriOf(location.path, source));
    if (!document.isDirty && !document.isUntitled) clean.add(document);
    change.replace(document.uri, rangeOf(location), text);
  }
  if (!(await vscode.workspace.applyEdit(change))) throw new Error("The file cannot be edited.");
  for (const document of clean) await document.save();
  return unwritten;
}

async function findEdits(source: vscode.Uri, overrides: Overrides): Promise<OverrideEdits> {
  const worker = new MeshWorker();
  try {
    const sources = { ...(await captureSources(source)), overrides };
    const found = await worker.run("overrideEdits", sources, () => {});
    if (!found) throw new Error("The file was not read to its end.");
    return found;
  } finally {
    worker.dispose();
  }
}
