import { spawnSync } from "node:child_process";
import { expect } from "vitest";

/** The one that Debian's packages install for. */
export const PYTHON = "/usr/bin/python3";

/** What a program prints. It must succeed. */
export function run(folder, program, ...args) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd: folder,
    encoding: "utf8",
    env: { ...process.env, WM_PROJECT_DIR: "/usr/share/openfoam" },
    timeout: 240_000,
  });
  expect(status, `${error ?? ""}${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** The numbers that a pattern's groups catch. */
export function figures(text, pattern) {
  expect(text).toMatch(pattern);
  return text.match(pattern).slice(1).map(Number);
}
