// Opens an example beside its preview: in desktop VS Code if there is one, else in code-server.
import { spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startCodeServer, workspaceUrl } from "./code-server.mjs";
import { ROOT } from "./project.mjs";
import { writeVsix } from "./vsix.mjs";

// The settings of this folder open the preview.
const FOLDER = join(ROOT, "examples");
const EXAMPLE = "flywheel.geo";

function code(...args) {
  // On Windows `code` is a batch file, which only a shell can start.
  const shell = process.platform === "win32";
  return spawnSync("code", shell ? args.map((arg) => `"${arg}"`) : args, {
    shell,
    encoding: "utf8",
  });
}

function openOnDesktop() {
  const { status, stderr } = code(
    `--extensionDevelopmentPath=${ROOT}`,
    FOLDER,
    join(FOLDER, EXAMPLE),
  );
  if (status !== 0) throw new Error(`VS Code did not start:\n${stderr}`);
  console.log(`Opened ${EXAMPLE} in VS Code. Trust the folder if it asks.`);
}

async function serveInBrowser() {
  const profile = mkdtempSync(join(tmpdir(), "meshfront-"));
  process.once("exit", () => rmSync(profile, { recursive: true, force: true, maxRetries: 5 }));
  const vsix = join(profile, "meshfront.vsix");
  await writeVsix(vsix);
  const password = randomBytes(12).toString("hex");
  const server = await startCodeServer({ vsix, profile, password });
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, server.stop);
  console.log(`
Meshfront is running in VS Code for the browser. Press Ctrl+C to stop it.

  Address:  ${workspaceUrl(server.address, FOLDER, EXAMPLE)}
  Password: ${password}
`);
}

if (code("--version").status === 0) openOnDesktop();
else await serveInBrowser();
