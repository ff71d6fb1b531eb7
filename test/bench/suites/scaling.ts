import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { timeColdMesh } from "../command-line";
import { inScratchFolder } from "../gmsh";
import type { Suite } from "../measure";

const SQUARE = `
  Point(1) = {-1, -1, 0}; Point(2) = {1, -1, 0}; Point(3) = {1, 1, 0}; Point(4) = {-1, 1, 0};
  Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1}; Curve Loop(1) = {1:4};`;

const BY_FIELD_ALONE = "Mesh.MeshSizeExtendFromBoundary = 0; Mesh.MeshSizeFromPoints = 0;";

/** Each gives about 100,000 triangles. */
const MODELS = {
  Uniform: `${SQUARE} Plane Surface(1) = {1}; Mesh.MeshSizeMax = 0.0096;`,
  Graded: `${SQUARE} Plane Surface(1) = {1}; ${BY_FIELD_ALONE}
    Field[1] = MathEval; Field[1].F = "0.0004 + 0.019 * Sqrt(x^2 + y^2)"; Background Field = 1;`,
  "Distance to 2,000 curves": `${SQUARE}
    For i In {0:1999}
      a = 2 * Pi * i / 2000; r = 0.5 + 0.05 * Sin(12 * a);
      Point(10 + i) = {r * Cos(a), r * Sin(a), 0};
    EndFor
    For i In {0:1999}
      Line(10 + i) = {10 + i, 10 + (i + 1) % 2000};
    EndFor
    Curve Loop(2) = {10:2009}; Plane Surface(1) = {1, 2}; ${BY_FIELD_ALONE}
    Field[1] = Distance; Field[1].CurvesList = {10:2009};
    Field[2] = Threshold; Field[2].InField = 1; Field[2].DistMin = 0; Field[2].DistMax = 0.8;
    Field[2].SizeMin = 0.0024; Field[2].SizeMax = 0.035; Background Field = 2;`,
  "2,000 surfaces": `
    For i In {0:50}
      For j In {0:40}
        p = 1 + 41 * i + j; Point(p) = {i, j, 0, 0.22};
        If (i > 0) Line(p) = {p - 41, p}; EndIf
        If (j > 0) Line(5000 + p) = {p - 1, p}; EndIf
        If (i > 0 && j > 0)
          Curve Loop(p) = {p - 1, 5000 + p, -p, -(5000 + p - 41)}; Plane Surface(p) = {p};
        EndIf
      EndFor
    EndFor`,
};

export const scaling: Suite = {
  description:
    "Time and peak memory beyond Node's own, for each triangle, from a cold command line",
  run: () =>
    inScratchFolder((folder) =>
      Object.entries(MODELS).flatMap(([name, text]) => {
        const path = join(folder, "model.geo");
        writeFileSync(path, text);
        return [1, 10, 100].map((times) => {
          const flags = ["--size-factor", String(times ** -0.5)];
          const { triangles, milliseconds, bytes } = timeColdMesh(path, flags, times > 10 ? 1 : 3);
          return {
            Model: name,
            Triangles: triangles,
            ms: milliseconds,
            "ns a triangle": (1e6 * milliseconds) / triangles,
            "Bytes a triangle": bytes / triangles,
          };
        });
      }),
    ),
};
