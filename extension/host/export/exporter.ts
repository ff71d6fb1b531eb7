import * as vscode from "vscode";
import type { Sources } from "../worker/protocol";
import { askForFormat, askForTarget } from "./questions";
import { runExport } from "./run-export";

const LAST_FORMAT = "export.format";

interface Destination {
  readonly format: string;
  readonly path: string;
}

/** The export commands. They remember the last format everywhere, and each file's destination. */
export class Exporter {
  /** Another text may take an untitled one's address, so its destination ends with it. */
  private readonly ofUnsaved = new WeakMap<vscode.TextDocument, Destination>();

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly sourcesOf: (source: vscode.Uri) => Promise<Sources>,
    private readonly log: vscode.OutputChannel,
  ) {}

  async exportMesh(source: vscode.Uri): Promise<void> {
    const { globalState } = this.context;
    const last = await this.recall(source);
    const format = await askForFormat(last?.format ?? globalState.get(LAST_FORMAT));
    if (!format) return;
    const lastPath = last?.format === format.name ? last.path : undefined;
    const target = await askForTarget(source, format, lastPath);
    if (!target) return;
    if (target.scheme !== "file") {
      return void vscode.window.showErrorMessage(
        "Nothing was exported. Choose a folder on the workspace's own disk.",
      );
    }
    const destination = { format: format.name, path: target.fsPath };
    await Promise.all([
      globalState.update(LAST_FORMAT, format.name),
      this.remember(source, destination),
    ]);
    await this.write(source, destination);
  }

  /** It asks only of a file that has never been exported. */
  async exportAgain(source: vscode.Uri): Promise<void> {
    const last = await this.recall(source);
    await (last ? this.write(source, last) : this.exportMesh(source));
  }

  private async write(source: vscode.Uri, destination: Destination): Promise<void> {
    await runExport(source, { ...destination, sources: await this.sourcesOf(source) }, this.log);
  }

  private async recall(source: vscode.Uri): Promise<Destination | undefined> {
    return source.scheme === "untitled"
      ? this.ofUnsaved.get(await vscode.workspace.openTextDocument(source))
      : this.context.workspaceState.get(keyOf(source));
  }

  private async remember(source: vscode.Uri, destination: Destination): Promise<void> {
    if (source.scheme === "untitled") {
      this.ofUnsaved.set(await vscode.workspace.openTextDocument(source), destination);
    } else await this.context.workspaceState.update(keyOf(source), destination);
  }
}

function keyOf(source: vscode.Uri): string {
  return `export.destination ${source.toString()}`;
}
