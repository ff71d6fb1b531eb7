import { summariseQuality } from "../../../extension/engine";
import { timeGmsh } from "../gmsh";
import { casePath, meshOf, modelOf, type Suite, warmMilliseconds } from "../measure";

const CASES = ["four-element", "naca0012", "perforated", "cylinder", "channel", "square"];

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

export const meshing: Suite = {
  description:
    "Our sizing, curve division, triangulation and improvement, warm, against Gmsh's own time for its 2D step alone",
  async run() {
    const rows = [];
    for (const name of CASES) {
      const gmsh = await timeGmsh(casePath(name));
      for (const optimize of ["standard", "best"]) {
        const model = modelOf(casePath(name), { overrides: { optimize } });
        const milliseconds = warmMilliseconds(() => meshOf(model));
        rows.push({
          Case: name,
          Mesher: optimize,
          ...figuresOf(meshOf(model), milliseconds),
          "× Gmsh": gmsh ? gmsh.milliseconds / milliseconds : "no Gmsh",
        });
      }
      if (!gmsh) continue;
      const figures = figuresOf(gmsh.mesh, gmsh.milliseconds);
      rows.push({ Case: name, Mesher: "Gmsh", ...figures, "On size %": "", "× Gmsh": "" });
    }
    return rows;
  },
};
