/** What may stand inside a string: a factory's name, an option's choice, or a path to include. */
import { readdir } from "node:fs/promises";
import { dirname, isAbsolute, resolve } from "node:path";
import { type CompletionItem, CompletionItemKind } from "vscode-languageserver";
import { isInside } from "../../node/file-reader";
import { pathOf } from "../locations";
import { OPTION_NAMES } from "../text/facts";
import type { Nesting } from "../text/nesting";
import type { Workspace } from "../workspace";

export async function quotedItems(
  { level }: Nesting,
  typedFolder: string,
  uri: string,
  workspace: Workspace,
): Promise<CompletionItem[]> {
  const choices =
    level.head.at(-1) === "SetFactory"
      ? ["Built-in", "OpenCASCADE"]
      : OPTION_NAMES.get(level.terms.slice(-4, -1).join(""))?.choices;
  if (choices) return choices.map((label) => ({ label, kind: CompletionItemKind.Value }));
  const path = pathOf(uri);
  if (!/^(Include|Merge)$/.test(level.terms.at(-1) ?? "") || !isAbsolute(path)) return [];
  const folder = resolve(dirname(path), typedFolder);
  const confinedTo = workspace.confinementOf(path);
  if (confinedTo && !isInside(confinedTo, folder)) return [];
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
  return entries
    .filter(({ name }) => !name.startsWith(".") && resolve(folder, name) !== path)
    .map((entry) => ({
      label: entry.name,
      kind: entry.isDirectory() ? CompletionItemKind.Folder : CompletionItemKind.File,
      sortText: `${entry.name.endsWith(".geo") ? 0 : 1}${entry.name}`,
    }));
}
