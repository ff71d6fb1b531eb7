import * as vscode from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import { LANGUAGE_ID } from "./sources";

const EXPLAIN_COMMAND = "meshfront.explainDiagnostic";

/** The language server's process, restarted when the workspace becomes trusted. */
export class LanguageServer {
  private readonly client: LanguageClient;

  constructor(context: vscode.ExtensionContext, log: vscode.OutputChannel) {
    this.client = new LanguageClient(
      "meshfront",
      "Meshfront",
      { module: context.asAbsolutePath("dist/server.js"), transport: TransportKind.ipc },
      {
        documentSelector: [{ language: LANGUAGE_ID }],
        initializationOptions: () => ({ trusted: vscode.workspace.isTrusted }),
        outputChannel: log,
        middleware: {
          handleDiagnostics: (uri, diagnostics, next) => next(uri, diagnostics.map(linkToPreview)),
        },
      },
    );
    context.subscriptions.push(
      vscode.workspace.onDidGrantWorkspaceTrust(() => this.client.restart()),
      vscode.commands.registerCommand(EXPLAIN_COMMAND, (code: string) => {
        const page = vscode.Uri.joinPath(context.extensionUri, "docs", "diagnostics.md");
        return vscode.commands.executeCommand(
          "markdown.showPreviewToSide",
          page.with({ fragment: code }),
        );
      }),
    );
  }

  start(): Promise<void> {
    return this.client.start();
  }

  async stop(): Promise<void> {
    if (this.client.isRunning()) await this.client.stop();
  }
}

/** VS Code would open the server's link to the manual as source text, and at its first line. */
function linkToPreview(diagnostic: vscode.Diagnostic): vscode.Diagnostic {
  if (typeof diagnostic.code !== "object") return diagnostic;
  const { value } = diagnostic.code;
  const query = JSON.stringify([value]);
  diagnostic.code = {
    value,
    target: vscode.Uri.from({ scheme: "command", path: EXPLAIN_COMMAND, query }),
  };
  return diagnostic;
}
