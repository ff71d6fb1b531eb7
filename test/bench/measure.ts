import { analyse, hasErrors, meshModel } from "../../extension/engine";
import { createFileReader } from "../../extension/node/file-reader";

export interface Suite {
  readonly description: string;
  /** Gives the rows of a table, whose keys are its headings. */
  run(): Promise<Record<string, string | number>[]> | Record<string, string | number>[];
}

export const casePath = (name) => `test/cases/${name}.geo`;

export function median(values) {
  return values.toSorted((first, second) => first - second)[values.length >> 1];
}

/** The median time of `work` in milliseconds, after some runs that let V8 compile it. */
export function warmMilliseconds(work, { warmUps = 5, runs = 9 } = {}) {
  const times = Array.from({ length: warmUps + runs }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return median(times.slice(warmUps));
}

/** Reads a file, or else `text` under its name. */
export function modelOf(path, { text, overrides } = {}) {
  const { model, diagnostics } = analyse(path, createFileReader({ overlay: () => text }), {
    overrides,
  });
  if (hasErrors(diagnostics)) throw new Error(`${path}: ${diagnostics[0].message}`);
  return model;
}

export function meshOf(model) {
  const { mesh, diagnostics } = meshModel(model);
  if (!mesh || hasErrors(diagnostics)) throw new Error(diagnostics[0].message);
  return mesh;
}
