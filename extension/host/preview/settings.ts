import * as vscode from "vscode";

interface Settings {
  readonly openAutomatically: boolean;
  readonly remesh: "onSave" | "onType" | "manual";
  readonly askAboveTriangles: number;
}

/** The `meshfront.preview` settings for a file. Their defaults are in package.json. */
export function settingsFor(source: vscode.Uri): Settings {
  return vscode.workspace.getConfiguration("meshfront", source).get("preview") as Settings;
}
