import { timeGmsh } from "../gmsh";
import { casePath, meshOf, modelOf, type Suite, warmMilliseconds } from "../measure";

const CASES = ["four-element", "naca0012", "perforated", "cylinder", "channel", "square"];

export const meshing: Suite = {
  description:
    "Our sizing, curve division, triangulation and improvement, warm, against Gmsh's own time for its 2D step alone",
  async run() {
    const rows = [];
    for (const name of CASES) {
      const model = modelOf(casePath(name));
      const triangles = meshOf(model).triangles.length / 3;
      const milliseconds = warmMilliseconds(() => meshOf(model));
      const gmsh = await timeGmsh(casePath(name));
      rows.push({
        Case: name,
        Triangles: triangles,
        ms: milliseconds,
        "Gmsh triangles": gmsh?.triangles ?? "not installed",
        "Gmsh ms": gmsh?.milliseconds ?? "",
        "Times as fast": gmsh ? gmsh.milliseconds / milliseconds : "",
      });
    }
    return rows;
  },
};
