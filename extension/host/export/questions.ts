/** What the user is asked before an export. Each gives undefined if they back out. */
import { homedir } from "node:os";
import { dirname, join, parse } from "node:path";
import * as vscode from "vscode";
import { FORMATS, type MeshFormat } from "../../engine";

interface FormatItem extends vscode.QuickPickItem {
  readonly format?: MeshFormat;
}

/** People know their solver better than its format, so either name finds the row. */
export async function askForFormat(lastName: string | undefined): Promise<MeshFormat | undefined> {
  const others = FORMATS.filter(({ name }) => name !== lastName);
  const items = [
    ...section(
      "last used",
      FORMATS.filter(({ name }) => name === lastName),
    ),
    ...section(
      "meshes",
      others.filter(({ output }) => output !== "picture"),
    ),
    ...section(
      "pictures",
      others.filter(({ output }) => output === "picture"),
    ),
  ];
  const picked = await vscode.window.showQuickPick(items, {
    title: "Export Mesh",
    placeHolder: "Type the name of your solver, or of a format",
    matchOnDescription: true,
  });
  return picked?.format;
}

function section(label: string, formats: readonly MeshFormat[]): FormatItem[] {
  const rows = formats.map((format) => ({
    format,
    label: format.label,
    description: describe(format),
  }));
  return rows.length > 0 ? [{ label, kind: vscode.QuickPickItemKind.Separator }, ...rows] : [];
}

function describe({ label, extensions, solvers }: MeshFormat): string {
  const extension = extensions.length > 0 ? `.${extensions[0]}` : "a case folder";
  const others = solvers.filter((solver) => !label.includes(solver));
  return others.length > 0 ? `${extension} · ${others.join(", ")}` : extension;
}

/** It suggests the path of the last export in this format, or else one beside the source. */
export async function askForTarget(
  source: vscode.Uri,
  format: MeshFormat,
  lastPath: string | undefined,
): Promise<vscode.Uri | undefined> {
  const folder =
    source.scheme === "file"
      ? dirname(source.fsPath)
      : (vscode.workspace.workspaceFolders?.at(0)?.uri.fsPath ?? homedir());
  if (format.output === "folder") {
    const folders = await vscode.window.showOpenDialog({
      title: "Choose the case whose constant/polyMesh is to be written",
      openLabel: "Export",
      defaultUri: vscode.Uri.file(lastPath ?? folder),
      canSelectFiles: false,
      canSelectFolders: true,
    });
    return folders?.at(0);
  }
  const name = `${parse(source.fsPath).name}.${format.extensions[0]}`;
  return vscode.window.showSaveDialog({
    title: `Export Mesh as ${format.label}`,
    saveLabel: "Export",
    defaultUri: vscode.Uri.file(lastPath ?? join(folder, name)),
    filters: { [format.label]: [...format.extensions] },
  });
}
