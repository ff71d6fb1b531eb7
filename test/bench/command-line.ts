import { spawnSync } from "node:child_process";
import { median } from "./measure";

const REPORT_PEAK = `data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))`;

function runNode(args) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--import", REPORT_PEAK, ...args],
    {
      encoding: "utf8",
    },
  );
  if (status !== 0) throw new Error(stdout + stderr);
  return { stdout, peakBytes: 1024 * Number(stderr.trim().split("\n").at(-1)) };
}

/** `meshfront mesh` in new processes: its own meshing time, and its peak memory beyond Node's. */
export function timeColdMesh(path, flags, runs = 3) {
  const results = Array.from({ length: runs }, () => {
    const { stdout, peakBytes } = runNode(["dist/cli.js", "mesh", path, "--json", ...flags]);
    return { ...JSON.parse(stdout), peakBytes };
  });
  return {
    triangles: results[0].triangles,
    milliseconds: median(results.map(({ milliseconds }) => milliseconds.mesh)),
    bytes: median(results.map(({ peakBytes }) => peakBytes)) - runNode(["--eval", "0"]).peakBytes,
  };
}
