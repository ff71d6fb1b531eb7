import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Command } from "commander";

export function addLspCommand(program: Command): void {
  program
    .command("lsp")
    .description("serve the Language Server Protocol to an editor")
    .requiredOption("--stdio", "talk over standard input and output")
    .option("--clientProcessId <pid>", "end when this process ends")
    .action(serve);
}

/** The server is a bundle of its own beside this one, and reads the same arguments. */
async function serve(): Promise<void> {
  await import(pathToFileURL(join(__dirname, "server.js")).href);
}
