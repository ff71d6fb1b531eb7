/** What may stand inside a string: a factory's name, or a path to include. */
import { readdir } from "node:fs/promises";
import { dirname, isAbsolute, resolve } from "node:path";
import { type CompletionItem, CompletionItemKind } from "vscode-languageserver";
import { isInside } from "../../node/file-reader";
import { pathOf } from "../locations";
import type { Nesting } from "../text/nesting";
import type { Workspace } from "../workspace";

export async function quotedItems(
  { level }: Nesting,
  typedFolder: string,
  uri: string,
  workspace: Workspace,
): Promise<CompletionItem[]> {
  if (level.head.at(-1) === "SetFactory") {
    return ["Built-in", "OpenCASCADE"].map((label) => ({ label, kind: CompletionItemKind.Value }));
  }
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
