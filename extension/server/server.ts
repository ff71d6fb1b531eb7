import {
  type ClientCapabilities,
  type Connection,
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
} from "vscode-languageserver";
import { Diagnostics } from "./diagnostics/diagnostics";
import { CAPABILITIES, serveCompletion, serveScriptFeatures, serveTextFeatures } from "./requests";
import { Questioner } from "./threads/questions";
import { Workspace } from "./workspace";

/** Serves the language over the connection. Scripts run in other threads, never in this one. */
export function startServer(connection: Connection): void {
  let editor: ClientCapabilities["workspace"];
  const workspace = new Workspace();
  const diagnostics = new Diagnostics(connection, workspace, () => {
    if (editor?.inlayHint?.refreshSupport) connection.languages.inlayHint.refresh().catch(report);
  });
  const questioner = new Questioner(workspace, (path) => diagnostics.rootsOf(path));

  function report(error: unknown): void {
    connection.console.error(String(error));
  }

  function loadSettings(sent?: unknown): void {
    const loaded = diagnostics.severities.load(connection, editor?.configuration === true, sent);
    loaded.then(() => diagnostics.publish(), report);
  }

  connection.onInitialize((parameters) => {
    workspace.initialise(parameters);
    editor = parameters.capabilities.workspace;
    return { serverInfo: { name: "Meshfront" }, capabilities: CAPABILITIES };
  });
  connection.onInitialized(() => {
    if (editor?.didChangeWatchedFiles?.dynamicRegistration) {
      // An included file may have any name.
      const watchers = [{ globPattern: "**/*" }];
      connection.client
        .register(DidChangeWatchedFilesNotification.type, { watchers })
        .catch(report);
    }
    if (editor?.didChangeConfiguration?.dynamicRegistration) {
      connection.client
        .register(DidChangeConfigurationNotification.type, { section: "meshfront" })
        .catch(report);
    }
    if (editor?.workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders((change) => {
        workspace.changeFolders(change);
        diagnostics.checkAll();
      });
    }
    loadSettings();
  });
  connection.onDidChangeConfiguration(({ settings }) => loadSettings(settings));
  connection.onShutdown(() => {
    diagnostics.dispose();
    questioner.dispose();
  });
  serveTextFeatures(connection, workspace);
  serveScriptFeatures(connection, questioner, diagnostics);
  serveCompletion(connection, workspace, questioner);

  workspace.documents.listen(connection);
  connection.listen();
}
