import { basename } from "node:path";
import * as vscode from "vscode";
import type { FromWebview, MeshedModel, Status, ToWebview } from "../../../webview/protocol";
import { describeError } from "../errors";
import { captureSources, revealLocation } from "../sources";
import { MeshWorker } from "../worker/client";
import type { JobEvent } from "../worker/protocol";
import { inOneBuffer } from "./one-buffer";
import { loadPage } from "./page";
import { SourceWatcher } from "./source-watcher";

/**
 * One panel, kept in step with one file. VS Code discards a hidden panel's page, so what it shows
 * is held here and sent again whenever a page reports that it is ready.
 */
export class Preview implements vscode.Disposable {
  private readonly worker = new MeshWorker();
  private readonly watcher = new SourceWatcher(() => void this.remesh());
  private lastGoodMesh: MeshedModel | undefined;
  private status: Status = { state: "meshing", fraction: 0 };
  private isDisposed = false;

  constructor(
    readonly panel: vscode.WebviewPanel,
    readonly source: vscode.Uri,
    extensionUri: vscode.Uri,
    private readonly log: vscode.OutputChannel,
  ) {
    panel.title = `Preview ${basename(source.fsPath)}`;
    panel.iconPath = vscode.Uri.joinPath(extensionUri, "media/icon.png");
    panel.webview.onDidReceiveMessage((message: FromWebview) => this.receive(message));
    loadPage(panel.webview, extensionUri);
    this.watcher.watch([source.fsPath]);
    void this.remesh();
  }

  dispose(): void {
    this.isDisposed = true;
    this.watcher.dispose();
    this.worker.dispose();
  }

  private async remesh(): Promise<void> {
    this.setStatus({ state: "meshing", fraction: 0 });
    try {
      const sources = await captureSources(this.source);
      if (this.isDisposed) return;
      const result = await this.worker.run("preview", { sources }, (event) => this.follow(event));
      if (!result) return;
      if (result.meshed) {
        this.lastGoodMesh = result.meshed;
        this.send({ type: "mesh", meshed: result.meshed });
      }
      this.setStatus({ state: "finished", problems: result.problems });
    } catch (error) {
      this.worker.cancel();
      this.setStatus({ state: "failed", message: describeError(error) });
    }
  }

  private follow(event: JobEvent): void {
    if (event.type === "progress") {
      this.setStatus({ state: "meshing", fraction: event.fraction });
    } else if (event.type === "evaluated") {
      this.watcher.watch([this.source.fsPath, ...event.paths]);
      if (event.output.length > 0) this.log.appendLine(event.output.join("\n"));
    }
  }

  private receive(message: FromWebview): void {
    switch (message.type) {
      case "ready":
        this.send({ type: "source", uri: this.source.toString() });
        if (this.lastGoodMesh) this.send({ type: "mesh", meshed: this.lastGoodMesh });
        return this.setStatus(this.status);
      case "export":
        return void vscode.commands.executeCommand("meshfront.exportMesh", this.source);
      case "reveal":
        return void revealLocation(this.source, message.location);
    }
  }

  private setStatus(status: Status): void {
    this.status = status;
    this.send({ type: "status", status });
  }

  private send(message: ToWebview): void {
    if (!this.isDisposed) void this.panel.webview.postMessage(inOneBuffer(message));
  }
}
