import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";

test("the npm package installs a command that meshes every example without a remark", () => {
  const folder = mkdtempSync(join(tmpdir(), "meshfront-install-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const run = (command: string, ...args: string[]) =>
    execFileSync(command, args, { cwd: folder, encoding: "utf8", stdio: "pipe" });

  // A copy without scripts is packed, since packing would rebuild dist under the other tests.
  const copy = join(folder, "copy");
  for (const name of ["dist", ".npmignore"]) cpSync(name, join(copy, name), { recursive: true });
  const manifest = JSON.parse(readFileSync("package.json", "utf8"));
  writeFileSync(join(copy, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  const tarball = run("npm", "pack", "--silent", copy).trim();
  writeFileSync(join(folder, "package.json"), "{}");
  run("npm", "install", "--offline", "--no-audit", `./${tarball}`);

  const examples = readdirSync("examples").filter((name) => name.endsWith(".geo"));
  expect(examples).toContain("flywheel.geo");
  for (const name of examples) {
    const report = JSON.parse(
      run(join(folder, "node_modules/.bin/meshfront"), "mesh", resolve("examples", name), "--json"),
    );
    expect(report.diagnostics, name).toEqual([]);
    expect(report.triangles, name).toBeGreaterThan(0);
  }
  const notices = readFileSync(
    join(folder, "node_modules/meshfront/dist/THIRD-PARTY-NOTICES.txt"),
    "utf8",
  );
  for (const name of ["three", "robust-predicates", "commander"])
    expect(notices).toContain(`\n${name} `);
});
