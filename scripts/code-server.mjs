// Real VS Code in a browser, from npm packages alone: for `npm start` and the editor tests.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join, resolve } from "node:path";
import { npm, ROOT } from "./project.mjs";

/** The last release that runs on Node 20. It holds VS Code 1.100.3. */
const VERSION = "4.100.3";
/** Unlike the argon2 that code-server asks for, this one comes compiled. */
const ARGON2_VERSION = "0.44.0";

const CACHE = resolve(process.env.MESHFRONT_CACHE ?? join(ROOT, ".cache"));
const HOME = join(CACHE, `code-server-${VERSION}`);
const ENTRY = join(HOME, "node_modules/code-server/out/node/entry.js");
const SPDLOG = join(
  HOME,
  "node_modules/code-server/lib/vscode/node_modules/@vscode/spdlog/index.js",
);

function installCodeServer() {
  console.log(`Installing code-server ${VERSION} into ${HOME}. This happens once.`);
  mkdirSync(CACHE, { recursive: true });
  // Assembled aside, so that an interrupted install is never taken for a whole one.
  const staging = mkdtempSync(`${HOME}-`);
  const server = join(staging, "node_modules/code-server");
  const vscode = join(server, "lib/vscode");
  try {
    const dependencies = { "code-server": VERSION, argon2: ARGON2_VERSION };
    writeFileSync(join(staging, "package.json"), JSON.stringify({ private: true, dependencies }));
    for (const folder of [staging, vscode, join(vscode, "extensions")]) {
      npm(["install", "--omit=dev", "--ignore-scripts", "--no-audit", "--loglevel=error"], folder);
    }
    rmSync(join(server, "node_modules/argon2"), { recursive: true, force: true });
    symlinkSync("node_modules", join(vscode, "node_modules.asar"), "dir");
    if (!existsSync(HOME)) renameSync(staging, HOME);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

function listeningAddress(child) {
  return new Promise((resolveAddress, reject) => {
    let log = "";
    const read = (chunk) => {
      log = log.slice(-4000) + chunk;
      const address = /listening on (http:\/\/\S+)\s/.exec(log)?.[1];
      if (address) resolveAddress(address);
    };
    child.stdout.on("data", read);
    child.stderr.on("data", read);
    child.once("error", reject);
    child.once("exit", () => reject(new Error(`code-server did not start:\n${log}`)));
  });
}

/**
 * Serves VS Code on a free port of 127.0.0.1, with `vsix` installed and all its state in the folder
 * `profile`. It asks for `password` if one is given.
 */
export async function startCodeServer({ vsix, profile, password, settings = {} }) {
  if (!existsSync(ENTRY)) installCodeServer();
  copyFileSync(join(ROOT, "scripts/plain-spdlog.cjs"), SPDLOG);
  mkdirSync(join(profile, "data/User"), { recursive: true });
  writeFileSync(
    join(profile, "data/User/settings.json"),
    JSON.stringify({ "workbench.startupEditor": "none", "files.autoSave": "off", ...settings }),
  );
  const config = join(profile, "config.yaml");
  const access = password === undefined ? { auth: "none" } : { auth: "password", password };
  writeFileSync(config, JSON.stringify(access), { mode: 0o600 });

  const command = [
    ENTRY,
    `--config=${config}`,
    `--user-data-dir=${join(profile, "data")}`,
    `--extensions-dir=${join(profile, "extensions")}`,
  ];
  const env = { ...process.env, EXTENSIONS_GALLERY: "{}" };
  // These would override the address and password, or hand the command to a running editor.
  for (const name of [
    "PORT",
    "CODE_SERVER_HOST",
    "PASSWORD",
    "HASHED_PASSWORD",
    "VSCODE_IPC_HOOK_CLI",
  ]) {
    delete env[name];
  }
  execFileSync(process.execPath, [...command, "--install-extension", vsix, "--force"], {
    env,
    stdio: "pipe",
  });

  const flags = ["telemetry", "update-check", "workspace-trust", "proxy"].map(
    (name) => `--disable-${name}`,
  );
  const child = spawn(process.execPath, [...command, "--bind-addr=127.0.0.1:0", ...flags], { env });
  const exited = once(child, "exit");
  return {
    address: await listeningAddress(child),
    async stop() {
      child.kill();
      await exited;
    },
  };
}

/** The address at which the server opens a folder, and one file in it. */
export function workspaceUrl(address, folder, file) {
  const url = new URL(address);
  const fileUri = `vscode-remote://${url.host}${encodeURI(join(folder, file))}`;
  const payload = JSON.stringify([["openFile", fileUri]]);
  url.search = `folder=${encodeURIComponent(folder)}&payload=${encodeURIComponent(payload)}`;
  return url.href;
}
