import type { Command } from "commander";
import { analyse } from "../engine";
import { createFileReader } from "../node/file-reader";
import { jsonOption } from "./arguments";
import { Report } from "./report";

export function addCheckCommand(program: Command): void {
  program
    .command("check")
    .description("report the faults in .geo files, without meshing them")
    .argument("<file...>", "the .geo files")
    .addOption(jsonOption())
    .action(check);
}

function check(paths: string[], flags: { json?: boolean }): void {
  const report = new Report(flags.json ?? false);
  const reader = createFileReader();
  for (const path of paths) report.add(analyse(path, reader).diagnostics);
  report.finish();
}
