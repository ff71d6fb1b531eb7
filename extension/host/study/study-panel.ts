import { basename } from "node:path";
import * as vscode from "vscode";
import type {
  FromStudy,
  StudySettings,
  StudyState,
  ToStudy,
} from "../../../webview/study/protocol";
import type { AlgorithmName, StudyLevel } from "../../engine";
import { describeError } from "../errors";
import { loadPage } from "../page";
import { revealLocation } from "../sources";
import { MeshWorker } from "../worker/client";
import type { Sources } from "../worker/protocol";

export interface StudyServices {
  readonly extensionUri: vscode.Uri;
  readonly sourcesOf: (source: vscode.Uri) => Promise<Sources>;
  readonly onRun: (settings: StudySettings) => void;
}

/** One file's study. The state lives here, as the page is thrown away whenever it is hidden. */
export class StudyPanel implements vscode.Disposable {
  readonly source: vscode.Uri;
  private readonly worker = new MeshWorker();
  /** Counts the starts and stops, so that a run can tell that it is no longer wanted. */
  private turn = 0;

  constructor(
    readonly panel: vscode.WebviewPanel,
    private state: StudyState,
    private readonly services: StudyServices,
  ) {
    this.source = vscode.Uri.parse(state.source);
    panel.title = `Accuracy of ${basename(this.source.path)}`;
    panel.iconPath = vscode.Uri.joinPath(services.extensionUri, "media", "icon.png");
    panel.webview.onDidReceiveMessage((message: FromStudy) => this.receive(message));
    loadPage(panel.webview, services.extensionUri, { bundle: "study", title: "Accuracy study" });
  }

  async run(settings = this.state.settings): Promise<void> {
    const turn = this.stop();
    this.services.onRun(settings);
    const series = settings.algorithms.map((algorithm) => ({ algorithm, levels: [] }));
    this.update({ settings, series, status: "running", failures: [] });
    try {
      const sources = await this.services.sourcesOf(this.source);
      if (turn !== this.turn) return;
      const failures = await this.worker.run("study", { sources, settings }, (event) => {
        if (event.type === "progress") this.send(event);
        else if (event.type === "level") this.addLevel(event.algorithm, event.level);
      });
      if (failures) this.update({ status: "done", failures });
    } catch (error) {
      if (turn !== this.turn) return;
      this.update({ status: "done", failures: [{ message: describeError(error) }] });
    }
    // The thread would keep the memory of its largest mesh.
    if (turn === this.turn) this.stop();
  }

  dispose(): void {
    this.stop();
  }

  private stop(): number {
    this.worker.dispose();
    return ++this.turn;
  }

  private receive(message: FromStudy): void {
    switch (message.type) {
      case "ready":
        return this.update({});
      case "run":
        return void this.run(message.settings);
      case "cancel":
        this.stop();
        return this.update({ status: "cancelled" });
      case "reveal":
        return void revealLocation(this.source, message.location);
    }
  }

  private addLevel(algorithm: AlgorithmName, level: StudyLevel): void {
    const series = this.state.series.map((each) =>
      each.algorithm === algorithm ? { algorithm, levels: [...each.levels, level] } : each,
    );
    this.update({ series });
  }

  private update(change: Partial<StudyState>): void {
    this.state = { ...this.state, ...change };
    this.send({ type: "state", state: this.state });
  }

  private send(message: ToStudy): void {
    void this.panel.webview.postMessage(message);
  }
}
