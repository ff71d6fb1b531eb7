import { expect, test } from "vitest";
import {
  expectGroups,
  loadInPython,
  PLATE,
  PLATE_TAGS,
  plateOfOrder,
  saved,
} from "../formats/support";
import { PYTHON, run } from "./support";

test.for([
  ["vtu", 1],
  ["vtu", 2],
  ["vtk", 1],
  ["vtk", 2],
])("VTK reads %s at order %i, with every name unchanged", async ([format, order]) => {
  const { mesh, path } = await saved(plateOfOrder(order), format);
  const [loaded] = loadInPython(PYTHON, "vtk", [path]);
  expectGroups(loaded, mesh, order);
  expect(loaded.names).toEqual(PLATE_TAGS);
});

test.for([
  [
    "obj",
    ["steel", "béton", "inlet", "outlet", "side_walls", '</script>"$1', "interface", "probe"],
  ],
  ["stl", ["steel", "beton"]],
])("Assimp finds the groups of %s", async ([format, names]) => {
  const { mesh, folder, path } = await saved(PLATE, format);
  const report = run(folder, "assimp", "info", path, "--raw");
  const parts = [...report.matchAll(/^ +\d+ \((.*)\): \[\d+ \/ 0 \/ (\d+) \|/gm)];
  expect(parts.map(([, name]) => name)).toEqual(names);
  expect(parts.slice(0, 2).map(([, , faces]) => Number(faces))).toEqual(
    mesh.surfaces.map(({ triangleCount }) => triangleCount),
  );
});
