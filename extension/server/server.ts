import {
  type Connection,
  DidChangeWatchedFilesNotification,
  TextDocumentSyncKind,
} from "vscode-languageserver";
import { DiagnosticsFeature } from "./diagnostics";
import { Workspace } from "./workspace";

/** Serves the language over the connection. Scripts run in another thread, never in this one. */
export function startServer(connection: Connection): void {
  const workspace = new Workspace();
  const diagnostics = new DiagnosticsFeature(connection, workspace);
  let canWatchFiles = false;

  connection.onInitialize((parameters) => {
    workspace.initialise(parameters);
    canWatchFiles =
      parameters.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration === true;
    return {
      serverInfo: { name: "Meshfront" },
      capabilities: { textDocumentSync: TextDocumentSyncKind.Incremental },
    };
  });
  connection.onInitialized(() => {
    if (!canWatchFiles) return;
    // An included file may have any name.
    const watchers = [{ globPattern: "**/*" }];
    void connection.client.register(DidChangeWatchedFilesNotification.type, { watchers });
  });
  connection.onShutdown(() => diagnostics.dispose());

  workspace.documents.listen(connection);
  connection.listen();
}
