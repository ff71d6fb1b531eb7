import { join } from "node:path";
import { FORMATS } from "../../../extension/engine";
import { exportMesh } from "../../../extension/node/export-mesh";
import { inScratchFolder } from "../gmsh";
import { casePath, median, meshOf, modelOf, type Suite } from "../measure";

const RUNS = 3;

export const exporting: Suite = {
  description: "Writing about a million triangles to a file",
  async run() {
    const model = modelOf(casePath("square"), { overrides: { sizeFactor: 0.061 } });
    const mesh = meshOf(model);
    const rows = [];
    for (const { name: format } of FORMATS) {
      const times = [];
      for (let run = 0; run < RUNS; run++) {
        await inScratchFolder(async (folder) => {
          const start = performance.now();
          await exportMesh({ model, mesh, format, path: join(folder, "out") });
          times.push(performance.now() - start);
        });
      }
      rows.push({ Format: format, Triangles: mesh.triangles.length / 3, ms: median(times) });
    }
    return rows;
  },
};
