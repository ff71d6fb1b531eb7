/** Meshes and writes in a worker of its own, and tells the user how it went. */
import { basename } from "node:path";
import * as vscode from "vscode";
import { describeLocation, type Problem } from "../../../webview/protocol";
import { describeError, plainText } from "../errors";
import { revealLocation } from "../sources";
import { MeshWorker } from "../worker/client";
import type { ExportRequest, ExportResult, Sources } from "../worker/protocol";

/** Notes that are longer than this go to the log alone. */
const LONGEST_NOTES = 240;

export async function runExport(
  source: vscode.Uri,
  request: ExportRequest,
  log: vscode.OutputChannel,
): Promise<void> {
  try {
    const result = await exportWithProgress(request);
    if (result?.written) void reportWritten(request, result.written, log);
    else if (result) void reportProblem(source, result.problems[0]);
  } catch (error) {
    void vscode.window.showErrorMessage(plainText(`Nothing was exported. ${describeError(error)}`));
  }
}

function exportWithProgress(request: ExportRequest): Thenable<ExportResult | undefined> {
  const options = {
    location: vscode.ProgressLocation.Notification,
    title: plainText(`Exporting ${basename(request.path)}`),
    cancellable: true,
  };
  return vscode.window.withProgress(options, async (progress, token) => {
    const worker = new MeshWorker();
    token.onCancellationRequested(() => worker.cancel());
    let reported = 0;
    try {
      return await worker.run("export", request, (event) => {
        if (event.type !== "progress") return;
        progress.report({ increment: 100 * (event.fraction - reported) });
        reported = event.fraction;
      });
    } finally {
      worker.dispose();
    }
  });
}

async function reportWritten(
  { path, sources }: ExportRequest,
  { triangleCount, files, notes }: NonNullable<ExportResult["written"]>,
  log: vscode.OutputChannel,
): Promise<void> {
  for (const file of files) log.appendLine(`Wrote ${file}`);
  for (const note of notes) log.appendLine(`Note: ${note}`);
  const summary =
    `Exported ${triangleCount.toLocaleString("en")} triangles to ${basename(path)}` +
    (files.length > 1 ? ` (${files.length} files)` : "") +
    (departsFromEditor(sources) ? ", as the preview shows them." : ".");
  const isBrief = notes.join(" ").length <= LONGEST_NOTES;
  const rest = isBrief ? notes : ["The format could not hold everything as it is."];
  const actions = notes.length === 0 && files.length === 1 ? [] : ["Show Details"];
  const text = plainText([summary, ...rest].join(" "));
  if (await vscode.window.showInformationMessage(text, ...actions)) log.show(true);
}

/** True where a preview has overrides, or has not caught up with the text. */
function departsFromEditor({ unsaved, overrides = {} }: Sources): boolean {
  const { parameters = {}, ...options } = overrides;
  return (
    Object.values({ ...parameters, ...options }).some((value) => value !== undefined) ||
    vscode.workspace.textDocuments.some((document) => {
      const meshed = unsaved.get(document.uri.fsPath);
      return (
        document.uri.scheme === "file" && meshed !== undefined && meshed !== document.getText()
      );
    })
  );
}

async function reportProblem(source: vscode.Uri, { location, message }: Problem): Promise<void> {
  const text = plainText(`Nothing was exported. ${describeLocation(location)}: ${message}`);
  if (await vscode.window.showErrorMessage(text, "Go to Error")) {
    await revealLocation(source, location);
  }
}
