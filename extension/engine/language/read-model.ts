import { diagnostic, type Diagnostic } from "../diagnostic";
import type { Model } from "../model";
import { SourceFile, type FileReader } from "../source";
import { Context, type ReadSettings } from "./evaluate/context";
import { SCRIPT_STOPPED } from "./evaluate/signals";
import { codeOf, loadTree, runFile } from "./evaluate/include";
import { finish } from "./finish/finish";
import { parse } from "./syntax/parse";
import type { SyntaxTree } from "./syntax/tree";

export interface ReadResult {
  readonly model: Model;
  readonly diagnostics: Diagnostic[];
  /** Of the file that was opened, then of each file it includes. */
  readonly trees: readonly SyntaxTree[];
  /** The lines that `Printf` wrote. */
  readonly output: string[];
}

/** Runs the script at `path`. Whatever it holds, this gives a model and does not throw. */
export function readModel(
  path: string,
  reader: FileReader,
  settings: ReadSettings = {},
): ReadResult {
  const context = new Context(reader, settings);
  try {
    run(context, path);
    const model = finish(context);
    const { diagnostics, output, trees } = context;
    return { model, diagnostics, output, trees: [...trees.values()] };
  } catch (error) {
    const empty = new Context(reader, settings);
    reportUnreadable(
      empty,
      path,
      "script-error",
      error instanceof Error ? error.message : String(error),
    );
    return {
      model: finish(empty),
      diagnostics: [...context.diagnostics, ...empty.diagnostics],
      output: context.output,
      trees: [...empty.trees.values()],
    };
  }
}

function run(context: Context, path: string): void {
  const tree = loadTree(context, path);
  if ("failure" in tree) return reportUnreadable(context, path, codeOf(tree), tree.failure);
  try {
    runFile(context, tree);
  } catch (error) {
    if (error !== SCRIPT_STOPPED) throw error;
  }
}

function reportUnreadable(
  context: Context,
  path: string,
  code: Diagnostic["code"],
  cause: string,
): void {
  const file = new SourceFile(path, "");
  context.trees.set(path, parse(file));
  context.diagnostics.push(
    diagnostic(code, { file, start: 0, end: 0 }, `Cannot read this file: ${cause}.`),
  );
}
