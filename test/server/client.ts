import { expect, onTestFinished } from "vitest";
import { startEditor } from "./editor";

/** An editor for one test, which keeps what the server tells it. */
export async function startClient(trusted = true) {
  const editor = await startEditor({ trusted });
  onTestFinished(editor.stop);
  const published = new Map();
  const logged = [];
  editor.connection.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) => {
    published.set(uri, diagnostics);
  });
  editor.connection.onNotification("window/logMessage", ({ message }) => logged.push(message));
  return {
    ...editor,
    logged,
    /** The files in the order in which their diagnostics first came. */
    heardOf: () => [...published.keys()],
    /** Waits until the file shows exactly these codes, and returns its diagnostics. */
    async shows(name, codes) {
      const current = () => published.get(editor.uriOf(name));
      await expect
        .poll(() => current()?.map(({ code }) => code), { timeout: 20_000 })
        .toEqual(codes);
      return current();
    },
  };
}
