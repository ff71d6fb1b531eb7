import { homedir } from "node:os";
import { basename, join, parse } from "node:path";
import * as vscode from "vscode";
import { describeLocation, type Problem } from "../../webview/protocol";
import { describeError, plainText } from "./errors";
import { revealLocation } from "./sources";
import { MeshWorker } from "./worker/client";
import type { ExportResult, Sources } from "./worker/protocol";

/** Asks where to write, then meshes and writes in a worker of its own. */
export async function exportCommand(
  source: vscode.Uri,
  capture: () => Promise<Sources>,
): Promise<void> {
  const target = await vscode.window.showSaveDialog({
    title: "Export Mesh",
    saveLabel: "Export",
    defaultUri: defaultTarget(source),
    filters: { "Gmsh MSH 2.2": ["msh"] },
  });
  if (!target) return;
  const name = basename(target.fsPath);
  try {
    if (target.scheme !== "file") throw new Error("Choose a folder on the workspace's own disk.");
    const result = await exportWithProgress(capture, target.fsPath);
    if (result?.written) {
      const { triangleCount, notes } = result.written;
      const summary = `Exported ${triangleCount.toLocaleString("en")} triangles to ${name}.`;
      void vscode.window.showInformationMessage(plainText([summary, ...notes].join(" ")));
    } else if (result) {
      void reportProblem(source, result.problems[0]);
    }
  } catch (error) {
    void vscode.window.showErrorMessage(
      plainText(`${name} was not written. ${describeError(error)}`),
    );
  }
}

function defaultTarget(source: vscode.Uri): vscode.Uri {
  const { dir, name } = parse(source.fsPath);
  const fallback = vscode.workspace.workspaceFolders?.at(0)?.uri.fsPath ?? homedir();
  return vscode.Uri.file(join(source.scheme === "file" ? dir : fallback, `${name}.msh`));
}

function exportWithProgress(
  capture: () => Promise<Sources>,
  path: string,
): Thenable<ExportResult | undefined> {
  const options = {
    location: vscode.ProgressLocation.Notification,
    title: plainText(`Exporting ${basename(path)}`),
    cancellable: true,
  };
  return vscode.window.withProgress(options, async (progress, token) => {
    const sources = await capture();
    if (token.isCancellationRequested) return undefined;
    const worker = new MeshWorker();
    token.onCancellationRequested(() => worker.cancel());
    let reported = 0;
    try {
      return await worker.run("export", { sources, format: "msh22", path }, (event) => {
        if (event.type !== "progress") return;
        progress.report({ increment: 100 * (event.fraction - reported) });
        reported = event.fraction;
      });
    } finally {
      worker.dispose();
    }
  });
}

async function reportProblem(source: vscode.Uri, { location, message }: Problem): Promise<void> {
  const text = plainText(`Nothing was exported. ${describeLocation(location)}: ${message}`);
  if (await vscode.window.showErrorMessage(text, "Go to Error")) {
    await revealLocation(source, location);
  }
}
