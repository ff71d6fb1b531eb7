import { spawnSync } from "node:child_process";
import { dirname } from "node:path";

export const ROOT = dirname(import.meta.dirname);

/** Runs npm in view of the user, and throws if it fails. */
export function npm(args, cwd = ROOT) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === "win32";
  const { status, error } = spawnSync("npm", args, { cwd, shell, stdio: "inherit" });
  if (status !== 0) throw new Error(`"npm ${args.join(" ")}" failed in ${cwd}`, { cause: error });
}
