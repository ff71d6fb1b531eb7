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

/** `meshfront` in new processes: the figures it gives, and its peak memory beyond Node's. */
function timeCold(args, figuresOf, runs) {
  const results = Array.from({ length: runs }, () => {
    const { stdout, peakBytes } = runNode(["dist/cli.js", ...args, "--json"]);
    return { ...figuresOf(JSON.parse(stdout)), peakBytes };
  });
  return {
    ...results[0],
    milliseconds: median(results.map(({ milliseconds }) => milliseconds)),
    bytes: median(results.map(({ peakBytes }) => peakBytes)) - runNode(["--eval", "0"]).peakBytes,
  };
}

export function timeColdMesh(path, flags, runs = 3) {
  const figuresOf = ({ triangles, milliseconds }) => ({
    triangles,
    milliseconds: milliseconds.mesh,
  });
  return timeCold(["mesh", path, ...flags], figuresOf, runs);
}

export function timeColdSolve(path, flags, runs = 3) {
  const figuresOf = ({ levels: [level] }) => ({ ...level, milliseconds: level.milliseconds.solve });
  return timeCold(["study", path, "--levels", "1", ...flags], figuresOf, runs);
}
