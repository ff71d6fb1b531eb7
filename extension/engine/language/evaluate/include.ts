import type { DiagnosticCode } from "../../diagnostic";
import { SourceFile, type ReadFailure, type SourceRange } from "../../source";
import { decodeText } from "../decode";
import { LIMITS } from "../limits";
import { parse } from "../syntax/parse";
import type { SyntaxTree } from "../syntax/tree";
import type { Context } from "./context";
import { FILE_ABORTED } from "./signals";
import { runBlock, within } from "./statements";

/** A path built on `CurrentDirectory` already holds its folder, which must not be added twice. */
export function resolveInclude(context: Context, name: string, { file }: SourceRange): string {
  const resolve = (written: string, from: string): string =>
    context.reader.resolve(written.replaceAll("\\", "/"), from);
  for (const [folder, path] of context.namedFolders) {
    if (name.startsWith(folder)) return resolve(name.slice(folder.length), path);
  }
  return resolve(name, file.path);
}

/** Reads and parses each file once, however often it is included. Gives why not, if it cannot. */
export function loadTree(context: Context, path: string): SyntaxTree | ReadFailure {
  const known = context.trees.get(path);
  if (known) return known;
  const result = context.reader.read(path);
  if ("failure" in result) return result;
  const tree = parse(new SourceFile(path, decodeText(result.content)));
  context.trees.set(path, tree);
  context.diagnostics.push(...tree.diagnostics);
  return tree;
}

export function codeOf({ tooLarge }: ReadFailure): DiagnosticCode {
  return tooLarge ? "limit-exceeded" : "include-not-found";
}

export function failUnreadable(
  context: Context,
  name: string,
  reason: ReadFailure,
  range: SourceRange,
): never {
  context.spend(2000, range);
  context.incomplete = true;
  return context.fail(codeOf(reason), range, `Cannot read '${name}': ${reason.failure}.`);
}

export function runFile(context: Context, tree: SyntaxTree): void {
  try {
    runBlock(context, tree.statements);
  } catch (error) {
    if (error !== FILE_ABORTED) throw error;
  }
  if (tree.diagnostics.some(({ code }) => code === "limit-exceeded")) context.incomplete = true;
}

export function runInclude(
  context: Context,
  name: string,
  nameRange: SourceRange,
  range: SourceRange,
): void {
  context.spend(200, range);
  const tree = loadTree(context, resolveInclude(context, name, nameRange));
  if ("failure" in tree) failUnreadable(context, name, tree, nameRange);
  context.observer?.include?.(nameRange, tree.file);
  if (context.depths.include >= LIMITS.includeDepth) {
    context.exceed(
      range,
      `Includes are nested more than ${LIMITS.includeDepth} deep. Does '${name}' include itself?`,
    );
  }
  within(context, "include", name, range, () => runFile(context, tree));
}
