import { fork } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished } from "vitest";
import {
  createProtocolConnection,
  IPCMessageReader,
  IPCMessageWriter,
} from "vscode-languageserver/node";

/** Starts the built server as an editor does, on an empty folder of its own. */
export async function startClient(trusted = true) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "meshfront-server-")));
  const server = fork("dist/server.js", ["--node-ipc"], { execArgv: [] });
  const connection = createProtocolConnection(
    new IPCMessageReader(server),
    new IPCMessageWriter(server),
  );
  onTestFinished(() => {
    connection.dispose();
    server.kill();
    rmSync(folder, { recursive: true });
  });
  const published = new Map();
  connection.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) => {
    published.set(uri, diagnostics);
  });
  connection.listen();
  await connection.sendRequest("initialize", {
    processId: process.pid,
    capabilities: {},
    workspaceFolders: [{ uri: pathToFileURL(folder).href, name: "test" }],
    initializationOptions: { trusted },
  });

  const uriOf = (name) =>
    name.startsWith("untitled:") ? name : pathToFileURL(join(folder, name)).href;
  let version = 0;
  const notify = (method, name, fields = {}, rest = {}) =>
    connection.sendNotification(`textDocument/${method}`, {
      textDocument: { uri: uriOf(name), version: ++version, ...fields },
      ...rest,
    });
  return {
    uriOf,
    /** The files in the order in which their diagnostics first came. */
    heardOf: () => [...published.keys()],
    open: (name, text) => notify("didOpen", name, { languageId: "gmsh", text }),
    edit: (name, text) => notify("didChange", name, {}, { contentChanges: [{ text }] }),
    close: (name) => notify("didClose", name),
    write(name, text) {
      writeFileSync(join(folder, name), text);
      const changes = [{ uri: uriOf(name), type: 2 }];
      return connection.sendNotification("workspace/didChangeWatchedFiles", { changes });
    },
    /** Waits until the file shows exactly these codes, and returns its diagnostics. */
    async shows(name, codes) {
      const current = () => published.get(uriOf(name));
      await expect
        .poll(() => current()?.map(({ code }) => code), { timeout: 20_000 })
        .toEqual(codes);
      return current();
    },
  };
}
