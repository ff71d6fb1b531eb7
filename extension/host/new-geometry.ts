import * as vscode from "vscode";
import { LANGUAGE_ID } from "./sources";

const TEMPLATES = [
  { file: "plate.geo", label: "Plate with a hole", description: "for stress or heat" },
  {
    file: "channel.geo",
    label: "Cylinder in a channel",
    description: "for flow, finer in the wake",
  },
  { file: "airfoil.geo", label: "Airfoil", description: "a NACA section in a round far field" },
];

/** Opens a working file of the user's choice, as yet unsaved, and gives its address. */
export async function newGeometry(extensionUri: vscode.Uri): Promise<vscode.Uri | undefined> {
  const template = await vscode.window.showQuickPick(TEMPLATES, {
    title: "New Geometry",
    placeHolder: "Choose a shape to start from",
    matchOnDescription: true,
  });
  if (!template) return undefined;
  const address = vscode.Uri.joinPath(extensionUri, "media", "templates", template.file);
  const content = new TextDecoder().decode(await vscode.workspace.fs.readFile(address));
  const document = await vscode.workspace.openTextDocument({ language: LANGUAGE_ID, content });
  await vscode.window.showTextDocument(document);
  return document.uri;
}
