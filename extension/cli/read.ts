import { analyse, type Diagnostic, diagnostic, type MeshOverrides, type Model } from "../engine";
import { createFileReader } from "../node/file-reader";
import type { ParameterValues } from "./arguments";
import type { Report } from "./report";

export interface ModelFlags extends MeshOverrides {
  readonly set?: ParameterValues;
}

/** Reads a file that is to be meshed, and reports on it. Gives nothing if it has errors. */
export function readModel(path: string, flags: ModelFlags, report: Report): Model | undefined {
  const { model, diagnostics, output } = analyse(path, createFileReader(), {
    parameters: flags.set,
    overrides: flags,
  });
  report.say(output);
  report.add(diagnostics);
  if (report.hasErrors) return undefined;
  report.add(unusedParameters(model, flags.set));
  return model;
}

/** A warning for each `--set` that names no parameter, and so has changed nothing. */
function unusedParameters(
  { parameters, files }: Model,
  given: ParameterValues | undefined,
): Diagnostic[] {
  const known = new Set(parameters.flatMap(({ name, label }) => [name, label]));
  const advice =
    parameters.length > 0
      ? `Its parameters are ${parameters.map(({ name }) => name).join(", ")}.`
      : "Declare one with DefineConstant or DefineNumber.";
  return [...(given?.keys() ?? [])]
    .filter((name) => !known.has(name))
    .map((name) => {
      const message = `--set ${name} has no effect: the file has no such parameter. ${advice}`;
      return diagnostic("ignored-command", { file: files[0], start: 0, end: 0 }, message);
    });
}
