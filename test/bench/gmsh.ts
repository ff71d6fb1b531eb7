import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findTool } from "../support/tools";

export async function inScratchFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), "meshfront-bench-"));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The nodes and triangles of an MSH 2.2 file whose nodes are numbered from 1, with no sizes. */
export function readMesh(text) {
  const rowsOf = (section) =>
    text
      .split(new RegExp(`\\$(?:End)?${section}`))[1]
      .trim()
      .split("\n")
      .slice(1)
      .map((line) => line.split(" ").map(Number));
  const nodes = rowsOf("Nodes");
  const triangles = rowsOf("Elements").filter(([, type]) => type === 2);
  return {
    coordinates: Float64Array.from(nodes.flatMap(([, x, y]) => [x, y])),
    triangles: Uint32Array.from(triangles.flatMap((row) => row.slice(-3).map((tag) => tag - 1))),
    targetSizes: new Float32Array(nodes.length),
  };
}

/** Gmsh's MSH text and its own wall time for the 2D step, on one thread. */
export async function timeGmsh(path, sizeFactor = 1) {
  const gmsh = findTool("gmsh");
  if (gmsh === undefined) return undefined;
  return inScratchFolder((folder) => {
    const output = join(folder, "out.msh");
    const flags = ["-2", "-nt", "1", "-clscale", String(sizeFactor), "-format", "msh22"];
    const log = execFileSync(gmsh, [path, ...flags, "-o", output], { encoding: "utf8" });
    const seconds = /Done meshing 2D \(Wall ([\d.e+-]+)s/.exec(log);
    if (!seconds) throw new Error(`Gmsh reported no meshing time for ${path}.`);
    return { milliseconds: 1000 * Number(seconds[1]), text: readFileSync(output, "utf8") };
  });
}
