/** Packs the extension, installs it into real VS Code, and starts that and a browser, once. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "playwright-core";
import type { TestProject } from "vitest/node";
import { startCodeServer } from "../../../scripts/code-server.mjs";
import { writeVsix } from "../../../scripts/vsix.mjs";
import { findTool } from "../../support/tools";

declare module "vitest" {
  interface ProvidedContext {
    vscode: { address: string; browserEndpoint: string; scratch: string };
  }
}

const BROWSER_FLAGS = [
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-quic",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
];

const SETTINGS = {
  "workbench.colorTheme": "Default Dark Modern",
  "files.hotExit": "off",
  "editor.minimap.enabled": false,
  "git.enabled": false,
  "extensions.ignoreRecommendations": true,
  "chat.commandCenter.enabled": false,
};

export default async function setup(project: TestProject) {
  const executablePath = findTool("chromium");
  // Each test then says that it is skipped, or fails.
  if (executablePath === undefined) return undefined;

  const scratch = mkdtempSync(join(tmpdir(), "meshfront-vscode-"));
  const vsix = join(scratch, "meshfront.vsix");
  await writeVsix(vsix);
  const browser = await chromium.launchServer({
    executablePath,
    args: BROWSER_FLAGS,
    host: "127.0.0.1",
  });
  const server = await startCodeServer({
    vsix,
    profile: join(scratch, "profile"),
    settings: SETTINGS,
  });
  project.provide("vscode", {
    address: server.address,
    browserEndpoint: browser.wsEndpoint(),
    scratch,
  });
  return async () => {
    await Promise.all([browser.close(), server.stop()]);
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  };
}
