import { type Diagnostic, diagnostic, type Model } from "../engine";
import type { ParameterValues } from "./arguments";

/** A warning for each `--set` that names no parameter, and so has changed nothing. */
export function unusedParameters(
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
