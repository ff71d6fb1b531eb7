import * as vscode from "vscode";
import { exportCommand } from "./export-command";
import { LanguageServer } from "./language-server";
import { Previews } from "./preview/previews";
import { LANGUAGE_ID } from "./sources";

let languageServer: LanguageServer | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const log = vscode.window.createOutputChannel("Meshfront");
  const previews = new Previews(context.extensionUri, log);

  /** Menus pass the file. From the palette or a key, it is the one the user is looking at. */
  function registerFileCommand(
    id: string,
    run: (source: vscode.Uri) => unknown,
  ): vscode.Disposable {
    return vscode.commands.registerCommand(id, (argument: unknown) => {
      const named = argument instanceof vscode.Uri && argument.scheme !== "webview-panel";
      const source = named ? argument : (previews.activeSource ?? activeGeometry());
      if (source) return run(source);
      return vscode.window.showInformationMessage("Open a .geo file first.");
    });
  }

  context.subscriptions.push(
    log,
    previews,
    vscode.commands.registerCommand("meshfront.showOutput", () => log.show(true)),
    registerFileCommand("meshfront.openPreviewToSide", (source) => previews.open(source)),
    registerFileCommand("meshfront.exportMesh", (source) =>
      exportCommand(source, () => previews.sourcesOf(source)),
    ),
  );
  languageServer = new LanguageServer(context, log);
  await languageServer.start();
}

export async function deactivate(): Promise<void> {
  await languageServer?.stop();
}

function activeGeometry(): vscode.Uri | undefined {
  const document = vscode.window.activeTextEditor?.document;
  return document?.languageId === LANGUAGE_ID ? document.uri : undefined;
}
