import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { FromWorker, JobEvent, JobName, Jobs, ToWorker } from "./protocol";

interface RunningJob {
  readonly onEvent: (event: JobEvent) => void;
  readonly resolve: (result: Jobs[JobName]["result"] | undefined) => void;
  readonly reject: (error: Error) => void;
  isWriting: boolean;
}

/**
 * Runs one job at a time off the editor's thread. The thread is kept between jobs, since the mesher
 * runs faster once compiled, and is killed to cancel one, since meshing never yields.
 */
export class MeshWorker {
  private thread: Worker | undefined;
  private job: RunningJob | undefined;

  constructor(private readonly script = join(__dirname, "worker.js")) {}

  /** Cancels the job before it. Resolves to undefined if it is cancelled in its turn. */
  run<Name extends JobName>(
    name: Name,
    request: Jobs[Name]["request"],
    onEvent: (event: JobEvent) => void,
  ): Promise<Jobs[Name]["result"] | undefined> {
    if (this.job?.isWriting) return Promise.reject(new Error("An export is still being written."));
    this.cancel();
    return new Promise((resolve, reject) => {
      this.job = { onEvent, resolve, reject, isWriting: false };
      this.send({ type: "start", name, request });
    });
  }

  cancel(): void {
    // A writer is asked to stop rather than killed, so that it can remove its temporary file.
    if (this.job?.isWriting) this.send({ type: "abort" });
    else if (this.job) this.dispose();
  }

  dispose(): void {
    void this.thread?.terminate();
    this.thread = undefined;
    this.takeJob()?.resolve(undefined);
  }

  private send(message: ToWorker): void {
    this.thread ??= this.startThread();
    this.thread.postMessage(message);
  }

  private startThread(): Worker {
    const thread = new Worker(this.script);
    thread.on("message", (message: FromWorker) => {
      if (thread === this.thread) this.receive(message);
    });
    thread.on("error", (error) => {
      if (thread !== this.thread) return;
      this.thread = undefined;
      this.takeJob()?.reject(error);
    });
    return thread;
  }

  private receive(message: FromWorker): void {
    if (!this.job) return;
    switch (message.type) {
      case "done":
        return this.takeJob()?.resolve(message.result);
      case "aborted":
        return this.takeJob()?.resolve(undefined);
      case "failed":
        return this.takeJob()?.reject(new Error(message.message));
      case "ready-to-write":
        this.job.isWriting = true;
        return this.send({ type: "write" });
      default:
        return this.job.onEvent(message);
    }
  }

  private takeJob(): RunningJob | undefined {
    const { job } = this;
    this.job = undefined;
    return job;
  }
}
