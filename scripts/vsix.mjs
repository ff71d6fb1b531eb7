import { createVSIX } from "@vscode/vsce";
import { statSync } from "node:fs";
import { ROOT } from "./project.mjs";

const SIZE_LIMIT = 2_000_000;

/** Packs what was last built into the file `path`. */
export async function writeVsix(path) {
  await createVSIX({
    cwd: ROOT,
    packagePath: path,
    dependencies: false,
    // The manifest names no repository against which the README's links could be resolved.
    allowMissingRepository: true,
    rewriteRelativeLinks: false,
  });
  const { size } = statSync(path);
  if (size >= SIZE_LIMIT) throw new Error(`${path} has ${size} bytes; the limit is ${SIZE_LIMIT}.`);
}
