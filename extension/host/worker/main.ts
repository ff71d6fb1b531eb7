/** The entry point of the meshing thread. */
import { parentPort } from "node:worker_threads";
import { describeError } from "../errors";
import { JOBS } from "./jobs";
import type { FromWorker, JobContext, JobName, StartMessage, ToWorker } from "./protocol";

let abortion = new AbortController();
let allowWriting: (() => void) | undefined;

function send(message: FromWorker): void {
  parentPort?.postMessage(message);
}

async function runJob<Name extends JobName>({ name, request }: StartMessage<Name>): Promise<void> {
  abortion = new AbortController();
  const { signal } = abortion;
  let reportedPercent = 0;
  const context: JobContext = {
    emit: send,
    progress(fraction) {
      const percent = Math.floor(100 * fraction);
      if (percent <= reportedPercent) return;
      reportedPercent = percent;
      send({ type: "progress", fraction });
    },
    beginWriting: () =>
      new Promise((resolve) => {
        allowWriting = () => resolve(signal);
        send({ type: "ready-to-write" });
      }),
  };
  try {
    send({ type: "done", result: await JOBS[name](request, context) });
  } catch (error) {
    send(signal.aborted ? { type: "aborted" } : { type: "failed", message: describeError(error) });
  }
}

parentPort?.on("message", (message: ToWorker) => {
  if (message.type === "start") void runJob(message);
  else if (message.type === "write") allowWriting?.();
  else abortion.abort();
});
