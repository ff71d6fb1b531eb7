import { Worker } from "node:worker_threads";
import type { Job, Reply, Sources } from "./jobs";
import { Refusal } from "./refusal";

interface Order {
  readonly job: Job;
  readonly root: string;
  readonly resolve: (result: unknown) => void;
  readonly reject: (error: Error) => void;
}

interface Run {
  readonly order: Order;
  readonly revision: number;
  /** Its text has changed or closed since it began, so its result is of no use. */
  isWithdrawn: boolean;
  deadline?: NodeJS.Timeout;
}

/**
 * How long a run may take to notice that it should give way, in milliseconds. A script notices at
 * once; parsing and checking do not. The thread is worth keeping, since a fresh one starts cold.
 */
const PATIENCE = 200;

/** Runs scripts in another thread, newest job first, so that no script can hold up the server. */
export class ScriptThread {
  /** The most urgent is last. */
  private waiting: Order[] = [];
  private run: Run | undefined;
  private readonly interruption = new Int32Array(new SharedArrayBuffer(4));
  private worker: Worker | undefined = this.startWorker();

  /** `sourcesOf` is called as a run starts, so that it sees the newest text. */
  constructor(private readonly sourcesOf: (root: string) => Sources) {}

  get runningRoot(): string | undefined {
    return this.run?.order.root;
  }

  /** The job's result, or nothing if it was withdrawn. */
  order(job: Job, root: string): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ job, root, resolve, reject });
      const { run } = this;
      if (!run) this.startNext();
      // A job on the very script that is running gains nothing by starting it again.
      else if (run.order.root !== root || run.revision !== this.sourcesOf(root).revision) {
        this.interrupt(run);
      }
    });
  }

  /** Drops the jobs on a document. */
  withdraw(path: string): void {
    for (const { job, resolve } of this.waiting) if (job.path === path) resolve(undefined);
    this.waiting = this.waiting.filter(({ job }) => job.path !== path);
    const { run } = this;
    if (run?.order.job.path !== path) return;
    run.isWithdrawn = true;
    run.order.resolve(undefined);
    this.interrupt(run);
  }

  dispose(): void {
    this.waiting = [];
    clearTimeout(this.run?.deadline);
    this.stopWorker();
  }

  private interrupt(run: Run): void {
    Atomics.store(this.interruption, 0, 1);
    run.deadline ??= setTimeout(() => {
      this.stopWorker();
      this.endRun({ outcome: "interrupted" });
    }, PATIENCE);
  }

  private startNext(): void {
    const order = this.waiting.pop();
    if (!order) return;
    const sources = this.sourcesOf(order.root);
    this.run = { order, revision: sources.revision, isWithdrawn: false };
    Atomics.store(this.interruption, 0, 0);
    this.worker ??= this.startWorker();
    this.worker.postMessage({ job: order.job, sources });
  }

  private endRun(reply: Reply | Error): void {
    const { run } = this;
    if (!run) return;
    this.run = undefined;
    clearTimeout(run.deadline);
    if (reply instanceof Error) run.order.reject(reply);
    else if (reply.outcome === "done") run.order.resolve(reply.result);
    else if (reply.outcome === "refused") run.order.reject(new Refusal(reply.reason));
    else if (!run.isWithdrawn) this.waiting.unshift(run.order);
    this.startNext();
  }

  private startWorker(): Worker {
    // The thread loads the bundle that holds this code.
    const worker = new Worker(__filename, { workerData: this.interruption });
    worker.on("message", (reply: Reply) => {
      if (worker === this.worker) this.endRun(reply);
    });
    worker.on("error", (error) => {
      if (worker !== this.worker) return;
      this.worker = undefined;
      this.endRun(error);
    });
    return worker;
  }

  private stopWorker(): void {
    void this.worker?.terminate();
    this.worker = undefined;
  }
}
