import { ALGORITHMS } from "../../../extension/engine";
import { timeColdMesh } from "../command-line";
import { readMesh, timeGmsh } from "../gmsh";
import { casePath, type Suite } from "../measure";

const SIZE_FACTOR = 0.061;

export const million: Suite = {
  description: `square.geo at --size-factor ${SIZE_FACTOR} from a cold command line, against one run of Gmsh`,
  async run() {
    const path = casePath("square");
    const gmsh = await timeGmsh(path, SIZE_FACTOR);
    const row = (name, { triangles, milliseconds }) => ({
      Mesher: name,
      Triangles: triangles,
      ms: milliseconds,
      "× Gmsh": gmsh ? gmsh.milliseconds / milliseconds : "no Gmsh",
    });
    const ours = ALGORITHMS.map((name) =>
      row(name, timeColdMesh(path, ["--size-factor", String(SIZE_FACTOR), "--algorithm", name])),
    );
    if (!gmsh) return ours;
    const triangles = readMesh(gmsh.text).triangles.length / 3;
    return [...ours, row("Gmsh", { triangles, milliseconds: gmsh.milliseconds })];
  },
};
