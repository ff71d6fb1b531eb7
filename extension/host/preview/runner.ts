import type { Status } from "../../../webview/protocol";
import { describeError } from "../errors";
import type { MeshWorker } from "../worker/client";
import type { JobEvent, JobName, Jobs } from "../worker/protocol";

/** Each report crosses to the window and repaints it, which a short run should be spared. */
const PROGRESS_INTERVAL_MILLISECONDS = 200;

export interface Task<Name extends JobName> {
  /** Such as "Meshing". */
  readonly title: string;
  readonly job: Name;
  readonly prepare: () => Jobs[Name]["request"] | Promise<Jobs[Name]["request"]>;
  readonly onEvent?: (event: JobEvent) => void;
}

/** Runs a preview's tasks one at a time, and says how they stand. */
export class Runner {
  status: Status = { state: "idle" };
  /** Numbers the runs, so that one that is overtaken before it starts can tell. */
  private runCount = 0;
  private reportedAt = 0;

  constructor(
    private readonly worker: MeshWorker,
    private readonly onStatus: () => void,
  ) {}

  /** Stops the task before it. Undefined if this one fails, or is stopped in its turn. */
  async run<Name extends JobName>(task: Task<Name>): Promise<Jobs[Name]["result"] | undefined> {
    const { title, job, prepare, onEvent } = task;
    const working = (fraction: number): Status => ({ state: "working", task: title, fraction });
    this.stop(working(0));
    const run = this.runCount;
    try {
      const request = await prepare();
      if (run !== this.runCount) return undefined;
      return await this.worker.run(job, request, (event) => {
        const isDue = performance.now() - this.reportedAt > PROGRESS_INTERVAL_MILLISECONDS;
        if (event.type !== "progress") onEvent?.(event);
        else if (isDue) this.report(working(event.fraction));
      });
    } catch (error) {
      const message = `${title} failed: ${describeError(error)}`;
      if (run === this.runCount) this.report({ state: "failed", message });
      return undefined;
    }
  }

  /** Also after the last of a series of tasks, between which the progress bar stays. */
  stop(status: Status = { state: "idle" }): void {
    this.runCount++;
    this.worker.cancel();
    this.report(status);
  }

  private report(status: Status): void {
    this.status = status;
    this.reportedAt = performance.now();
    this.onStatus();
  }
}
