import { summariseQuality } from "../../../extension/engine";
import { readMesh, timeGmsh } from "../gmsh";
import { casePath, median, meshOf, modelOf, type Suite, warmMilliseconds } from "../measure";

const CASES = ["four-element", "naca0012", "perforated", "cylinder", "channel", "square"];
const ROUNDS = 11;

function figuresOf(mesh, milliseconds) {
  const { minAngle, maxAngle, percentAngles55to65, percentEdgesOnTarget } = summariseQuality(mesh);
  return {
    Triangles: mesh.triangles.length / 3,
    "Smallest °": minAngle,
    "Largest °": maxAngle,
    "55–65° %": percentAngles55to65,
    "On size %": percentEdgesOnTarget,
    ms: milliseconds,
  };
}

/** The meshers take turns, so that a slow spell of the machine falls on all alike. */
async function compare(name) {
  const path = casePath(name);
  const ours = ["standard", "best"].map((optimize) => {
    const model = modelOf(path, { overrides: { optimize } });
    return { optimize, work: () => meshOf(model), times: [] };
  });
  const gmshRuns = [];
  for (let round = 0; round < ROUNDS; round++) {
    gmshRuns.push(await timeGmsh(path));
    for (const { work, times } of ours) {
      times.push(warmMilliseconds(work, { warmUps: round === 0 ? 5 : 0, runs: 3 }));
    }
  }
  const [gmsh] = gmshRuns;
  const gmshTime = gmsh && median(gmshRuns.map(({ milliseconds }) => milliseconds));
  const rows = ours.map(({ optimize, work, times }) => ({
    Case: name,
    Mesher: optimize,
    ...figuresOf(work(), median(times)),
    "× Gmsh": gmsh ? gmshTime / median(times) : "no Gmsh",
  }));
  if (!gmsh) return rows;
  const figures = figuresOf(readMesh(gmsh.text), gmshTime);
  return [...rows, { Case: name, Mesher: "Gmsh", ...figures, "On size %": "", "× Gmsh": "" }];
}

export const meshing: Suite = {
  description:
    "Our sizing, curve division, triangulation and improvement, warm, against Gmsh's own time for its 2D step alone",
  async run() {
    const rows = [];
    for (const name of CASES) rows.push(...(await compare(name)));
    return rows;
  },
};
