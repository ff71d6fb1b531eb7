import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { createProtocolConnection } from "vscode-languageserver/node.js";

/** Plays an editor that has started `meshfront lsp --stdio` on an empty folder. */
export async function startEditor({ trusted = true } = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "meshfront-server-")));
  const server = spawn(process.execPath, ["dist/cli.js", "lsp", "--stdio"], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  const connection = createProtocolConnection(server.stdout, server.stdin);
  connection.listen();
  await connection.sendRequest("initialize", {
    processId: process.pid,
    capabilities: {},
    workspaceFolders: [{ uri: pathToFileURL(folder).href, name: "test" }],
    initializationOptions: { trusted },
  });
  await connection.sendNotification("initialized", {});

  const uriOf = (name) =>
    name.startsWith("untitled:") ? name : pathToFileURL(join(folder, name)).href;
  let version = 0;
  const notify = (method, name, fields = {}, rest = {}) =>
    connection.sendNotification(`textDocument/${method}`, {
      textDocument: { uri: uriOf(name), version: ++version, ...fields },
      ...rest,
    });
  return {
    connection,
    server,
    uriOf,
    open: (name, text) => notify("didOpen", name, { languageId: "gmsh", text }),
    edit: (name, text) => notify("didChange", name, {}, { contentChanges: [{ text }] }),
    save: (name) => notify("didSave", name),
    close: (name) => notify("didClose", name),
    request: (method, name, rest = {}) =>
      connection.sendRequest(`textDocument/${method}`, {
        textDocument: { uri: uriOf(name) },
        ...rest,
      }),
    write(name, text) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
      const changes = [{ uri: uriOf(name), type: 2 }];
      return connection.sendNotification("workspace/didChangeWatchedFiles", { changes });
    },
    stop() {
      connection.dispose();
      server.kill();
      rmSync(folder, { recursive: true });
    },
  };
}
