import * as vscode from "vscode";
import { Exporter } from "./export/exporter";
import { LanguageServer } from "./language-server";
import { newGeometry } from "./new-geometry";
import { Previews } from "./preview/previews";
import { LANGUAGE_ID } from "./sources";
import { Studies } from "./study/studies";

let languageServer: LanguageServer | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const log = vscode.window.createOutputChannel("Meshfront");
  const previews = new Previews(context.extensionUri, log);
  const sourcesOf = previews.sourcesOf.bind(previews);
  const exporter = new Exporter(context, sourcesOf, log);
  const studies = new Studies(context, sourcesOf);

  /** Menus pass the file. From the palette or a key, it is the one the user is looking at. */
  function registerFileCommand(
    id: string,
    run: (source: vscode.Uri) => unknown,
  ): vscode.Disposable {
    return vscode.commands.registerCommand(id, (argument: unknown) => {
      const named = argument instanceof vscode.Uri && argument.scheme !== "webview-panel";
      const source = named
        ? argument
        : (previews.activeSource ?? studies.activeSource ?? geometryInView());
      if (source) return run(source);
      return vscode.window.showInformationMessage("Open a .geo file first.");
    });
  }

  context.subscriptions.push(
    log,
    previews,
    vscode.commands.registerCommand("meshfront.showOutput", () => log.show(true)),
    studies,
    registerFileCommand("meshfront.openPreviewToSide", (source) => previews.open(source)),
    registerFileCommand("meshfront.exportMesh", (source) => exporter.exportMesh(source)),
    registerFileCommand("meshfront.exportAgain", (source) => exporter.exportAgain(source)),
    registerFileCommand("meshfront.studyAccuracy", (source) => studies.open(source)),
    vscode.commands.registerCommand("meshfront.newGeometry", async () => {
      const source = await newGeometry(context.extensionUri);
      if (source) previews.open(source);
    }),
  );
  languageServer = new LanguageServer(context, log);
  await languageServer.start();
}

export async function deactivate(): Promise<void> {
  await languageServer?.stop();
}

/** From the walkthrough no editor is active, and the file may even lie behind it. */
function geometryInView(): vscode.Uri | undefined {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  const shown = [activeTextEditor, ...visibleTextEditors].flatMap(
    (editor) => editor?.document ?? [],
  );
  const open = vscode.workspace.textDocuments.filter(
    ({ languageId }) => languageId === LANGUAGE_ID,
  );
  return (shown.find((each) => open.includes(each)) ?? (open.length === 1 ? open[0] : undefined))
    ?.uri;
}
