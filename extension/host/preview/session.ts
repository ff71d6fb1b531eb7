import * as vscode from "vscode";
import {
  isBlank,
  type Comparison,
  type Overrides,
  type Solution,
  type ToWebview,
} from "../../../webview/protocol";
import type { AlgorithmName, Mesh, ProblemChoice } from "../../engine";
import { captureSources } from "../sources";
import type { MeshWorker } from "../worker/client";
import type { JobEvent, PreviewResult, Sources } from "../worker/protocol";
import { Runner } from "./runner";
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
  /** What is solved on each mesh, for as long as the page colours by its errors. */
  solved: ProblemChoice | undefined;
  private latest: PreviewResult | undefined;
  /** Sent ahead of a picture with nothing in it, for the page to show dimmed. */
  private lastDrawn: PreviewResult | undefined;
  private comparison: Comparison | undefined;
  /** By pane. */
  private solutions = new Map<number, Solution>();
  private consentedTriangles = 0;
  private typingTimer: NodeJS.Timeout | undefined;
  /** From the start of a meshing until one succeeds. */
  private awaitsPicture = false;
  private isOutdated = false;
  private readonly runner: Runner;
  private readonly watcher = new SourceWatcher((change) => this.sourceChanged(change));

  constructor(
    readonly source: vscode.Uri,
    public overrides: Overrides,
    public compared: AlgorithmName | undefined,
    private readonly services: SessionServices,
  ) {
    this.runner = new Runner(services.worker, () => this.sendStatus());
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

  get isMeshing(): boolean {
    return this.awaitsPicture && this.runner.status.state === "working";
  }

  /** The files as they stand, with the overrides. */
  async captureSources(): Promise<Sources> {
    return { ...(await captureSources(this.source)), overrides: this.overrides };
  }

  dispose(): void {
    clearTimeout(this.typingTimer);
    this.watcher.dispose();
    this.runner.stop();
  }

  /** VS Code discards a hidden panel's page, so each new page is told everything again. */
  replay(): void {
    const { send } = this.services;
    for (const result of new Set([this.lastDrawn, this.latest])) {
      if (result) send({ type: "picture", picture: result.picture });
    }
    if (this.comparison) send({ type: "comparison", comparison: this.comparison });
    for (const [pane, solution] of this.solutions) send({ type: "solution", pane, solution });
    this.sendStatus();
  }

  async remesh(): Promise<void> {
    clearTimeout(this.typingTimer);
    this.awaitsPicture = true;
    this.isOutdated = false;
    const { source, consentedTriangles } = this;
    const result = await this.runner.run({
      title: "Meshing",
      job: "preview",
      prepare: async () => ({
        sources: await this.captureSources(),
        mostTriangles: Math.max(settingsFor(source).askAboveTriangles, consentedTriangles),
      }),
      onEvent: (event) => this.noteEvaluation(event),
    });
    if (!result) return;
    this.awaitsPicture = false;
    this.latest = result;
    if (!isBlank(result.picture)) this.lastDrawn = result;
    this.comparison = undefined;
    this.solutions.clear();
    this.services.send({ type: "picture", picture: result.picture });
    await this.complete();
  }

  meshAnyway(): Promise<void> {
    this.consentedTriangles = CONSENT_MARGIN * (this.latest?.picture.withheldTriangles ?? 0);
    return this.remesh();
  }

  compare(algorithm: AlgorithmName | undefined): Promise<void> {
    this.compared = algorithm;
    this.comparison = undefined;
    this.solutions.delete(1);
    return this.complete();
  }

  solve(choice: ProblemChoice | undefined): Promise<void> {
    this.solved = choice;
    this.solutions.clear();
    return this.complete();
  }

  cancel(): void {
    if (this.runner.status.state === "working") this.runner.stop({ state: "cancelled" });
  }

  /** Takes up what was cancelled. */
  resume(): Promise<void> {
    return this.awaitsPicture ? this.remesh() : this.complete();
  }

  /** Makes whatever the page has asked for besides the picture, and does not have yet. */
  private async complete(): Promise<void> {
    const { latest, awaitsPicture } = this;
    if (!latest || awaitsPicture) return;
    const { snapshot, picture } = latest;
    if (picture.meshed && !(await this.completeComparison(snapshot))) return;
    for (const [pane, meshed] of [picture.meshed, this.comparison?.meshed].entries()) {
      if (meshed && !(await this.completeSolution(pane, snapshot, meshed.mesh))) return;
    }
    if (!this.awaitsPicture) this.runner.stop();
  }

  /** False if it failed or was stopped. */
  private async completeComparison(snapshot: Sources): Promise<boolean> {
    const { compared: algorithm } = this;
    if (!algorithm || this.comparison) return true;
    const sources = { ...snapshot, overrides: { ...snapshot.overrides, algorithm } };
    const result = await this.runner.run({
      title: `Meshing with ${algorithm}`,
      job: "preview",
      prepare: () => ({ sources, mostTriangles: Infinity }),
    });
    if (!result) return false;
    const { meshed, problems } = result.picture;
    this.comparison = meshed ? { meshed } : { failure: problems[0].message };
    this.services.send({ type: "comparison", comparison: this.comparison });
    return true;
  }

  /** False if it failed or was stopped. */
  private async completeSolution(pane: number, sources: Sources, mesh: Mesh): Promise<boolean> {
    const { solved: choice } = this;
    if (!choice || this.solutions.has(pane)) return true;
    const solution = await this.runner.run({
      title: "Solving",
      job: "errors",
      prepare: () => ({ sources, mesh, choice }),
    });
    if (!solution) return false;
    this.solutions.set(pane, solution);
    this.services.send({ type: "solution", pane, solution });
    return true;
  }

  private noteEvaluation(event: JobEvent): void {
    if (event.type !== "evaluated") return;
    this.watcher.watch([this.source.fsPath, ...event.paths]);
    // The language server shows what the file prints with its own values.
    const isOverridden = Object.keys(this.overrides.parameters ?? {}).length > 0;
    if (isOverridden) for (const line of event.output) this.services.log.appendLine(line);
  }

  private sourceChanged(change: "saved" | "edited"): void {
    const { remesh } = settingsFor(this.source);
    if (remesh === "manual") {
      this.isOutdated = true;
      this.sendStatus();
    } else if (change === "saved") {
      void this.remesh();
    } else if (remesh === "onType" || this.source.scheme === "untitled") {
      clearTimeout(this.typingTimer);
      this.typingTimer = setTimeout(() => void this.remesh(), TYPING_PAUSE_MILLISECONDS);
    }
  }

  private sendStatus(): void {
    const { status } = this.runner;
    const isOutdated = this.isOutdated && status.state !== "working";
    this.services.send({ type: "status", status: isOutdated ? { state: "outdated" } : status });
  }
}
