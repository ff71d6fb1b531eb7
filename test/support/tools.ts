/** Programs from outside npm that some tests need. */
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { TestContext } from "vitest";

function onPath(...names: string[]): string[] {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const suffix = process.platform === "win32" ? ".exe" : "";
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name + suffix)))
    .filter(existsSync);
}

const hasMeshio = (python: string) => spawnSync(python, ["-c", "import meshio, h5py"]).status === 0;

const TOOLS = {
  chromium: {
    debianPackages: "chromium",
    find: () => onPath("chromium", "chromium-browser", "google-chrome").at(0),
  },
  gmsh: { debianPackages: "gmsh", find: () => onPath("gmsh").at(0) },
  /** A Python that can import meshio, and h5py, without which meshio reads no XDMF. */
  meshio: {
    debianPackages: "python3-meshio python3-h5py",
    find: () => onPath("python3", "python").find(hasMeshio),
  },
};

export type Tool = keyof typeof TOOLS;

const found = new Map<Tool, string | undefined>();

export function findTool(tool: Tool): string | undefined {
  if (!found.has(tool)) found.set(tool, TOOLS[tool].find());
  return found.get(tool);
}

/** The tool's executable. Where it is missing the test is skipped, or under CI=true fails. */
export function requireTool(tool: Tool, context: Pick<TestContext, "skip">): string {
  const path = findTool(tool);
  if (path !== undefined) return path;
  const advice = `${tool} is missing; on Debian, run "apt-get install ${TOOLS[tool].debianPackages}"`;
  if (process.env.CI === "true") throw new Error(advice);
  console.warn(`Skipped: ${advice}.`);
  return context.skip(advice);
}
