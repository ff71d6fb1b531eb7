import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { startCodeServer } from "../../../scripts/code-server.mjs";
import { writeVsix } from "../../../scripts/vsix.mjs";
import { findTool } from "../../support/tools";

export interface VsCodeAddress {
  url: string;
  browserEndpoint: string;
  scratch: string;
}

const BROWSER_FLAGS = [
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  // Only WebGL goes through the emulated GPU, which is far slower at compositing than the CPU.
  "--disable-gpu-compositing",
  "--disable-gpu-rasterization",
  "--disable-accelerated-2d-canvas",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-quic",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
];

const SETTINGS = {
  "workbench.colorTheme": "Default Dark Modern",
  "files.hotExit": "off",
  "editor.minimap.enabled": false,
  "editor.cursorBlinking": "solid",
  "workbench.reduceMotion": "on",
  "git.enabled": false,
  "extensions.ignoreRecommendations": true,
  "chat.commandCenter.enabled": false,
};

/** Packs the extension, installs it into real VS Code, and starts that and Chromium, if there is one. */
export async function startVsCode() {
  const executablePath = findTool("chromium");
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
  return {
    address: { url: server.address, browserEndpoint: browser.wsEndpoint(), scratch },
    async stop() {
      await Promise.all([browser.close(), server.stop()]);
      rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
