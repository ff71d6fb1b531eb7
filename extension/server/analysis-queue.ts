import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { AnalysisRequest, AnalysisResult } from "./analysis";

export interface AnalysisClient {
  /** Called as the run starts, so that it sees the newest text. */
  requestFor(path: string): AnalysisRequest;
  finished(path: string, result: AnalysisResult): void;
  failed(path: string, error: Error): void;
}

interface Run {
  readonly path: string;
  /** Its text has changed or closed since it began, so its result is of no use. */
  outdated: boolean;
  deadline?: NodeJS.Timeout;
}

/**
 * How long a newer edit waits for the run under way, in milliseconds. Most runs end sooner, and
 * their thread is worth keeping, since a fresh one must compile the engine again.
 */
const PATIENCE = 200;

/** Analyses documents in another thread, newest edit first, so that no script can hold up the server. */
export class AnalysisQueue {
  /** The most urgent is last. */
  private waiting: string[] = [];
  private run: Run | undefined;
  private worker: Worker | undefined;

  constructor(private readonly client: AnalysisClient) {}

  get runningPath(): string | undefined {
    return this.run?.path;
  }

  schedule(paths: readonly string[]): void {
    if (paths.length === 0) return;
    for (const path of paths) {
      this.withdraw(path);
      this.waiting.push(path);
    }
    this.hurry();
    this.startNext();
  }

  withdraw(path: string): void {
    this.waiting = this.waiting.filter((other) => other !== path);
    if (this.run?.path !== path) return;
    this.run.outdated = true;
    this.hurry();
  }

  dispose(): void {
    this.waiting = [];
    this.stopWorker();
    this.endRun();
  }

  private hurry(): void {
    const { run } = this;
    if (!run) return;
    run.deadline ??= setTimeout(() => {
      if (!run.outdated) this.waiting.unshift(run.path);
      this.stopWorker();
      this.endRun();
    }, PATIENCE);
  }

  private startNext(): void {
    const path = this.run ? undefined : this.waiting.pop();
    if (path === undefined) return;
    this.run = { path, outdated: false };
    this.worker ??= this.startWorker();
    this.worker.postMessage(this.client.requestFor(path));
  }

  private endRun(report?: (path: string) => void): void {
    const { run } = this;
    this.run = undefined;
    clearTimeout(run?.deadline);
    if (run && !run.outdated) report?.(run.path);
    this.startNext();
  }

  private startWorker(): Worker {
    // The server's bundle lies beside whichever bundle holds this code.
    const worker = new Worker(join(__dirname, "server.js"));
    worker.on("message", (result: AnalysisResult) => {
      if (worker === this.worker) this.endRun((path) => this.client.finished(path, result));
    });
    worker.on("error", (error) => {
      if (worker !== this.worker) return;
      this.worker = undefined;
      this.endRun((path) => this.client.failed(path, error));
    });
    return worker;
  }

  private stopWorker(): void {
    void this.worker?.terminate();
    this.worker = undefined;
  }
}
