import * as vscode from "vscode";
import type { Comparison, Overrides, Status, ToWebview } from "../../../webview/protocol";
import { isBlank } from "../../../webview/protocol";
import type { AlgorithmName } from "../../engine";
import { describeError } from "../errors";
import { captureSources } from "../sources";
import type { MeshWorker } from "../worker/client";
import type { JobEvent, JobName, Jobs, PreviewResult, Sources } from "../worker/protocol";
import { settingsFor } from "./settings";
import { SourceWatcher } from "./source-watcher";

const TYPING_PAUSE_MILLISECONDS = 250;
/** Leave to make a large mesh also covers one this much larger, so that a small edit does not ask. */
const CONSENT_MARGIN = 1.5;

export interface SessionServices {
  readonly worker: MeshWorker;
  readonly log: vscode.OutputChannel;
  readonly send: (message: ToWebview) => void;
}

/** Keeps the picture of one file in step with its text and with the controls. */
export class Session implements vscode.Disposable {
  private latest: PreviewResult | undefined;
  /** Sent ahead of a picture with nothing in it, for the page to show dimmed. */
  private lastDrawn: PreviewResult | undefined;
  private comparison: Comparison | undefined;
  private status: Status = { state: "idle" };
  private consentedTriangles = 0;
  private typingTimer: NodeJS.Timeout | undefined;
  private isMeshing = false;
  /** Numbers the runs, so that one that is overtaken before it starts can tell. */
  private runCount = 0;
  private readonly watcher = new SourceWatcher((change) => this.sourceChanged(change));

  constructor(
    readonly source: vscode.Uri,
    public overrides: Overrides,
    public compared: AlgorithmName | undefined,
    private readonly services: SessionServices,
  ) {
    this.watcher.watch([source.fsPath]);
    void this.remesh();
  }

  /** The very text and overrides that gave the latest picture. */
  get snapshot(): Sources | undefined {
    return this.latest?.snapshot;
  }

  /** Those of the geometry on show, which are older if the latest gave nothing to draw. */
  get drawnSnapshot(): Sources | undefined {
    return this.lastDrawn?.snapshot;
  }

  dispose(): void {
    clearTimeout(this.typingTimer);
    this.watcher.dispose();
    this.stopRun();
  }

  /** VS Code discards a hidden panel's page, so each new page is told everything again. */
  replay(): void {
    for (const result of new Set([this.lastDrawn, this.latest])) {
      if (result) this.send({ type: "picture", picture: result.picture });
    }
    if (this.comparison) this.send({ type: "comparison", comparison: this.comparison });
    this.setStatus(this.status);
  }

  async remesh(): Promise<void> {
    clearTimeout(this.typingTimer);
    this.isMeshing = true;
    const result = await this.run("Meshing", "preview", async () => ({
      sources: { ...(await captureSources(this.source)), overrides: this.overrides },
      mostTriangles: Math.max(settingsFor(this.source).askAboveTriangles, this.consentedTriangles),
    }));
    if (!result) return;
    this.isMeshing = false;
    this.latest = result;
    if (!isBlank(result.picture)) this.lastDrawn = result;
    this.send({ type: "picture", picture: result.picture });
    await this.meshComparison();
  }

  meshAnyway(): Promise<void> {
    this.consentedTriangles = CONSENT_MARGIN * (this.latest?.picture.withheldTriangles ?? 0);
    return this.remesh();
  }

  async compare(algorithm: AlgorithmName | undefined): Promise<void> {
    this.compared = algorithm;
    if (this.isMeshing) return;
    if (!algorithm) this.cancel();
    await this.meshComparison();
  }

  cancel(): void {
    if (this.status.state !== "working") return;
    this.stopRun();
    this.setStatus({ state: this.isMeshing ? "outdated" : "idle" });
    this.isMeshing = false;
  }

  private async meshComparison(): Promise<void> {
    const { snapshot, compared: algorithm } = this;
    this.comparison = undefined;
    if (!snapshot || !algorithm || !this.latest?.picture.meshed) return;
    const sources = { ...snapshot, overrides: { ...snapshot.overrides, algorithm } };
    const result = await this.run(`Meshing with ${algorithm}`, "preview", () => ({
      sources,
      mostTriangles: Infinity,
    }));
    if (!result) return;
    const { meshed, problems } = result.picture;
    this.comparison = meshed ? { meshed } : { failure: problems[0].message };
    this.send({ type: "comparison", comparison: this.comparison });
  }

  /** Runs a job under the progress bar. Undefined if it failed, or gave way to a newer one. */
  private async run<Name extends JobName>(
    task: string,
    name: Name,
    prepare: () => Jobs[Name]["request"] | Promise<Jobs[Name]["request"]>,
  ): Promise<Jobs[Name]["result"] | undefined> {
    const { worker } = this.services;
    const run = this.stopRun();
    this.setStatus({ state: "working", task, fraction: 0 });
    try {
      const request = await prepare();
      if (run !== this.runCount) return undefined;
      const result = await worker.run(name, request, (event) => this.follow(task, event));
      if (result) this.setStatus({ state: "idle" });
      return result;
    } catch (error) {
      if (run !== this.runCount) return undefined;
      this.isMeshing = false;
      this.setStatus({ state: "failed", message: `${task} failed: ${describeError(error)}` });
      return undefined;
    }
  }

  private stopRun(): number {
    this.services.worker.cancel();
    return ++this.runCount;
  }

  private follow(task: string, event: JobEvent): void {
    if (event.type === "progress") {
      this.setStatus({ state: "working", task, fraction: event.fraction });
    } else if (event.type === "evaluated" && this.isMeshing) {
      this.watcher.watch([this.source.fsPath, ...event.paths]);
      // The language server shows what the file prints with its own values.
      const isOverridden = Object.keys(this.overrides.parameters ?? {}).length > 0;
      if (isOverridden) for (const line of event.output) this.services.log.appendLine(line);
    }
  }

  private sourceChanged(change: "saved" | "edited"): void {
    const { remesh } = settingsFor(this.source);
    if (remesh === "manual") {
      if (this.status.state !== "working") this.setStatus({ state: "outdated" });
    } else if (change === "saved") {
      void this.remesh();
    } else if (remesh === "onType" || this.source.scheme === "untitled") {
      clearTimeout(this.typingTimer);
      this.typingTimer = setTimeout(() => void this.remesh(), TYPING_PAUSE_MILLISECONDS);
    }
  }

  private setStatus(status: Status): void {
    this.status = status;
    this.send({ type: "status", status });
  }

  private send(message: ToWebview): void {
    this.services.send(message);
  }
}
