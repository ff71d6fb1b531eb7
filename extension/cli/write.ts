import type { Mesh, Model } from "../engine";
import { ExportError, exportMesh } from "../node/export-mesh";
import type { Report } from "./report";

const STOP_SIGNALS = ["SIGINT", "SIGTERM"] as const;

export interface Destination {
  readonly path: string;
  readonly format: string;
}

export interface Written {
  readonly files: readonly string[];
  readonly notes: readonly string[];
}

/** Exports the mesh. A signal to stop takes effect once the temporary files are removed. */
export async function write(
  model: Model,
  mesh: Mesh,
  destination: Destination,
  report: Report,
): Promise<Written> {
  const controller = new AbortController();
  const { signal } = controller;
  const stop = (name: NodeJS.Signals): void => controller.abort(name);
  for (const name of STOP_SIGNALS) process.once(name, stop);
  try {
    return await exportMesh({ model, mesh, ...destination, signal });
  } catch (error) {
    if (!(error instanceof ExportError)) throw error;
    report.addFailure(destination.path, "write-failed", error.message);
    return { files: [], notes: [] };
  } finally {
    for (const name of STOP_SIGNALS) process.off(name, stop);
    if (signal.aborted) process.kill(process.pid, signal.reason as NodeJS.Signals);
  }
}
