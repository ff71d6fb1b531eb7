import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findTool } from "../support/tools";
import { median } from "./measure";

export async function inScratchFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), "meshfront-bench-"));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Gmsh's triangle count and the median of its own wall time for the 2D step, on one thread. */
export async function timeGmsh(path, runs = 3) {
  const gmsh = findTool("gmsh");
  if (gmsh === undefined) return undefined;
  return inScratchFolder((folder) => {
    const output = join(folder, "out.msh");
    const times = Array.from({ length: runs }, () => {
      const log = execFileSync(gmsh, [path, "-2", "-nt", "1", "-format", "msh22", "-o", output], {
        encoding: "utf8",
      });
      const seconds = /Done meshing 2D \(Wall ([\d.e+-]+)s/.exec(log);
      if (!seconds) throw new Error(`Gmsh reported no meshing time for ${path}.`);
      return 1000 * Number(seconds[1]);
    });
    const elements = readFileSync(output, "utf8").split("$Elements")[1];
    return { milliseconds: median(times), triangles: elements.match(/^\d+ 2 /gm).length };
  });
}
