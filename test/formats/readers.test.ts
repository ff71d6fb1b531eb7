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
    [path, "-string", "Mesh.IgnorePeriodicity = 0;", "-save", "-format", version, "-o", output],
    { encoding: "utf8" },
  );
  // Debian's Gmsh lacks ANN, and says so whenever it saves a periodic mesh.
  expect(stdout + stderr).not.toMatch(/Error|Warning(?!.*ANN support)/);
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

const SECTOR = `
Point(1) = {0, 0, 0, 0.2}; Point(2) = {1, 0, 0, 0.1}; Point(3) = {2, 0, 0, 0.4};
Point(4) = {0, 2, 0, 0.3}; Point(5) = {0, 1, 0, 0.3};
Line(1) = {2, 3}; Circle(2) = {3, 1, 4}; Line(3) = {5, 4}; Circle(4) = {5, 1, 2};
Curve Loop(1) = {1, 2, -3, 4}; Plane Surface(1) = {1};
Periodic Curve{3} = {1} Rotate{{0, 0, 1}, {0, 0, 0}, Pi / 2};
Mesh.ElementOrder = 2;
`;
/** Gmsh keeps no pairs for curves that have no elements. */
const UNGROUPED = `${SECTOR}Physical Curve(1) = {2}; Physical Surface(2) = {1};`;
const SHIFTED = `${PLATE}Periodic Curve{3} = {6} Translate{4, 0, 0}; Mesh.ScalingFactor = 0.5;\n`;
const MIRRORED = `${PLATE}Periodic Curve{3} = {6} Affine{-1, 0, 0, 4, 0, 1, 0, 0, 0, 0, 1, 0};`;

test.for([
  ["a rotation", SECTOR, 2, ([x, y]) => [-y, x]],
  ["a mirror", MIRRORED, 1, ([x, y]) => [4 - x, y]],
  ["a map that is not given", `${PLATE}Periodic Curve{3} = {6};`, 1, ([x, y]) => [x + 4, y]],
  ["a scaled shift", SHIFTED, 1, ([x, y]) => [x + 2, y]],
  ["curves in no group", UNGROUPED, 2, ([x, y]) => [-y, x]],
])("periodic nodes are paired for %s", async ([, script, order, map], context) => {
  const { mesh, loaded } = await throughMeshio(context, script, ["msh22", "msh41"], (path) =>
    script === UNGROUPED ? [path] : [path, rewriteWithGmsh(context, path, "msh22")],
  );
  const edges = mesh.curves.find(({ tag }) => tag === 3).nodes.length - 1;
  for (const { points, periodic } of loaded) {
    const curves = periodic.filter(({ dimension }) => dimension === 1);
    expect(curves.map(({ pairs }) => pairs.length)).toEqual([order * edges + 1]);
    for (const { matrix, pairs } of periodic) {
      const [xx, xy, , dx, yx, yy, , dy] = matrix;
      expect([xx + xy + dx, yx + yy + dy]).toEqual(
        map([1, 1]).map((each) => expect.closeTo(each, 9)),
      );
      for (const [node, master] of pairs) {
        const [x, y] = points[master];
        const expected = map([x, y]).map((value) => expect.closeTo(value, 9));
        expect(points[node].slice(0, 2)).toEqual(expected);
      }
    }
  }
});
