import { Command, CommanderError } from "commander";
import { version } from "../../package.json";
import { addCheckCommand } from "./check";
import { addLspCommand } from "./lsp";
import { addMeshCommand } from "./mesh";
import { ExitCode } from "./report";
import { addStudyCommand } from "./study";

const program = new Command("meshfront")
  .description("Check and mesh planar Gmsh .geo files.")
  .version(version)
  .showHelpAfterError("Add --help to see the usage.")
  .exitOverride();

addCheckCommand(program);
addMeshCommand(program);
addStudyCommand(program);
addLspCommand(program);

// A reader that stops early, as `head` does, is no failure of ours.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
}

program.parseAsync().catch((error: unknown) => {
  if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error.exitCode === 0 ? ExitCode.Done : ExitCode.WrongUsage;
});
