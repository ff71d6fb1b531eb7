/** Exports as meshio and Gmsh see them. The larger solvers are in test/solvers. */
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { requireTool } from "../support/tools";
import {
  expectGroups,
  expectPlate,
  HOSTILE,
  loadInPython,
  nearly,
  PLATE,
  PLATE_TAGS,
  plateFigures,
  plateOfOrder,
  saved,
} from "./support";

const { [HOSTILE]: holeTag, ...plainTags } = PLATE_TAGS;
const MSH_TAGS = { ...plainTags, "</script>'$1/": holeTag };

/** One Python reads them all, as it is slow to start. */
async function throughMeshio(context, script, formats, pathsOf = (path) => [path]) {
  const python = requireTool("meshio", context);
  const exports = await Promise.all(formats.map((format) => saved(script, format)));
  const paths = exports.flatMap(({ path }) => pathsOf(path));
  return { mesh: exports[0].mesh, loaded: loadInPython(python, "meshio", paths) };
}

function rewriteWithGmsh(context, path, version) {
  const output = `${path}.${version}.msh`;
  const { stdout, stderr } = spawnSync(
    requireTool("gmsh", context),
    [path, "-save", "-format", version, "-o", output],
    { encoding: "utf8" },
  );
  expect(stdout + stderr).not.toMatch(/Error|Warning/);
  return output;
}

test.for([1, 2])("meshio reads named groups at order %i", async (order, context) => {
  const formats = ["msh22", "msh41", "vtu", "vtk"];
  const { mesh, loaded } = await throughMeshio(context, plateOfOrder(order), formats);
  for (const each of loaded) expectGroups(each, mesh, order);
  const [msh22, msh41, vtu, vtk] = loaded.map(({ names }) => names);
  expect([msh22, msh41, vtu]).toEqual([MSH_TAGS, MSH_TAGS, PLATE_TAGS]);
  expect(Object.keys(vtk).map(decodeURIComponent)).toEqual(Object.keys(PLATE_TAGS));
});

test.for([1, 2])("meshio reads XDMF and its HDF5 at order %i", async (order, context) => {
  const { mesh, loaded } = await throughMeshio(context, plateOfOrder(order), ["xdmf"], (path) =>
    ["", "_facets", "_points"].map((suffix) => path.replace(".xdmf", `${suffix}.xdmf`)),
  );
  expectGroups({ ...loaded[0], cells: loaded.flatMap(({ cells }) => cells) }, mesh, order);
  expect(Object.assign({}, ...loaded.map(({ names }) => names))).toEqual(PLATE_TAGS);
  expect(loaded[0].points.flat().slice(0, mesh.coordinates.length)).toEqual([...mesh.coordinates]);
});

test("meshio reads Medit, SU2, Abaqus, STL and OBJ", async (context) => {
  const formats = ["medit", "su2", "abaqus", "stl", "obj"];
  const { mesh, loaded } = await throughMeshio(context, PLATE, formats);
  const [medit, su2, abaqus, stl, obj] = loaded;
  expectGroups(medit, mesh, 1);
  // meshio numbers the markers in turn.
  const lengths = Object.values(plateFigures(mesh).lengths).map((length, at) => [at + 1, length]);
  expect(expectPlate(su2, mesh)).toMatchObject(nearly(Object.fromEntries(lengths)));
  for (const each of [abaqus, stl, obj]) expectPlate(each, mesh);
  for (const each of [su2, obj]) {
    expect(each.points.flatMap((point) => point.slice(0, 2))).toEqual([...mesh.coordinates]);
  }

  const [steel, beton] = mesh.surfaces.map(({ triangleCount }) => triangleCount);
  expect(abaqus.cellSets).toMatchObject({ steel, beton });
  const names = ["inlet", "outlet", "side_walls", "script_1", "interface", "probe"];
  expect(Object.keys(abaqus.nodeSets)).toEqual(names);
  expect(abaqus.nodeSets.outlet.toSorted()).toEqual([...mesh.curves[2].nodes].sort());
});

test.for([1, 2])("Gmsh reads both versions of MSH at order %i", async (order, context) => {
  const { mesh, loaded } = await throughMeshio(
    context,
    plateOfOrder(order),
    ["msh22", "msh41"],
    (path) => [rewriteWithGmsh(context, path, "msh22")],
  );
  for (const each of loaded) {
    expectGroups(each, mesh, order);
    expect(each.names).toEqual(MSH_TAGS);
  }
});

test("Gmsh reads Medit, VTK and STL", async (context) => {
  const { mesh, loaded } = await throughMeshio(context, PLATE, ["medit", "vtk", "stl"], (path) => [
    rewriteWithGmsh(context, path, "msh22"),
  ]);
  for (const each of loaded) expectPlate(each, mesh);
});
