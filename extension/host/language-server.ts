import * as vscode from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import { LANGUAGE_ID } from "./sources";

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
      },
    );
    context.subscriptions.push(
      vscode.workspace.onDidGrantWorkspaceTrust(() => this.client.restart()),
    );
  }

  start(): Promise<void> {
    return this.client.start();
  }

  async stop(): Promise<void> {
    if (this.client.isRunning()) await this.client.stop();
  }
}
