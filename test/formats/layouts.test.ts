/** What no reader in CI can judge: the notes, and the formats that meshio does not read. */
import { expect, test } from "vitest";
import { FORMATS } from "../../extension/engine";
import { caseText } from "../mesh/support";
import {
  exported,
  expectGroups,
  expectPlate,
  HOSTILE,
  nearly,
  PLATE,
  plateFigures,
  plateOfOrder,
} from "./support";
import { loadTriangle } from "../support/triangle";

const MESH_FORMATS = FORMATS.filter(({ output }) => output !== "picture");

const rowsOf = (text) =>
  text
    .split("\n")
    .filter((line) => /^[^#]/.test(line))
    .map((line) => line.split(" ").map(Number));

const cellOf = (dimension, row) => ({
  dimension,
  nodes: row.slice(0, -1).map((node) => node - 1),
  tag: row.at(-1),
});

test("FreeFEM's file has labelled vertices, triangles and edges, and a note gives the names", async () => {
  const { mesh, text, notes } = await exported(PLATE, "freefem");
  const [[nodes, triangles, edges], ...rows] = rowsOf(text.out);
  expect(rows.length).toBe(nodes + triangles + edges);
  const cells = rows.slice(nodes).map((row) => cellOf(row.length - 2, row));
  expectGroups({ points: rows.slice(0, nodes), cells }, mesh, 1);
  expect(notes).toEqual([expect.stringContaining('Physical Curve "side walls" is 13')]);
});

test("Triangle's six-node elements list each middle node opposite its corner", async () => {
  const { mesh, text } = await exported(plateOfOrder(2), "triangle", "out.ele");
  const points = rowsOf(text["out.node"])
    .slice(1)
    .map(([, x, y]) => [x, y]);
  const cells = rowsOf(text["out.ele"])
    .slice(1)
    .map(([, a, b, c, facingA, facingB, facingC, tag]) =>
      cellOf(2, [a, b, c, facingC, facingA, facingB, tag]),
    );
  const { areas } = plateFigures(mesh, 2);
  expect(expectPlate({ points, cells }, mesh, 2)).toEqual(nearly(areas));
});

test.for([
  ["the plate", PLATE],
  ...["touching-hole", "thin-ring", "thin-plates"].map((name) => [
    name,
    caseText(`hard/${name}.geo`),
  ]),
])("from .node and .poly, Triangle finds the holes and regions of %s", async ([, script]) => {
  const { mesh, text } = await exported(script, "triangle");
  const poly = rowsOf(text["out.poly"]).slice(1);
  const [segments, holes, regions] = [0, 1, 2].map(() =>
    poly
      .splice(0, poly[0][0] + 1)
      .slice(1)
      .map((row) => row.slice(1)),
  );
  const triangle = await loadTriangle();
  const input = triangle.makeIO({
    pointlist: rowsOf(text["out.node"])
      .slice(1)
      .flatMap(([, x, y]) => [x, y]),
    segmentlist: segments.flatMap(([from, to]) => [from - 1, to - 1]),
    holelist: holes.flat(),
    regionlist: regions.flat(),
  });
  const output = triangle.makeIO();
  triangle.triangulate("pAzQ", input, output);
  const tags = rowsOf(text["out.ele"])
    .slice(1)
    .map((row) => row.at(-1));
  expect(tags.length).toBe(mesh.triangles.length / 3);
  expect([...output.triangleattributelist].sort()).toEqual(tags.sort());
});

test("OpenFOAM's cells are closed, their faces ordered, and the boundary shared among patches", async () => {
  const { mesh, text } = await exported(PLATE, "openfoam", "polyMesh");
  const [points, faces, owners, neighbours] = ["points", "faces", "owner", "neighbour"].map(
    (name) =>
      text[`polyMesh/${name}`]
        .match(/^\(\n([^]*)\n\)\n$/m)[1]
        .split("\n")
        .map((row) =>
          row
            .replace(/.*\(|\)/g, "")
            .split(" ")
            .map(Number),
        ),
  );
  // By the divergence theorem, each of x, y and z gives a cell's volume from its faces.
  const volumes = Array.from({ length: mesh.triangles.length / 3 }, () => [0, 0, 0]);
  faces.forEach((face, at) => {
    const corners = face.map((point) => points[point]);
    for (const axis of [0, 1, 2]) {
      const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
      const turns = corners.map((a, i) => [a, corners[(i + 1) % corners.length]]);
      const area = turns.reduce((sum, [a, b]) => sum + (a[u] * b[v] - a[v] * b[u]) / 2, 0);
      const flux = (area * corners.reduce((sum, each) => sum + each[axis], 0)) / corners.length;
      volumes[owners[at]][axis] += flux;
      if (at < neighbours.length) volumes[neighbours[at]][axis] -= flux;
    }
  });
  for (const [x, ...others] of volumes)
    expect(others).toEqual([x, x].map((each) => expect.closeTo(each, 12)));
  expect(volumes.reduce((sum, [x]) => sum + x, 0)).toBeCloseTo(0.1 * plateFigures(mesh).area, 7);

  const pairs = neighbours.map(([neighbour], at) => [owners[at][0], neighbour]);
  expect(pairs).toEqual(pairs.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]));
  expect(pairs.every(([owner, neighbour]) => owner < neighbour)).toBe(true);

  let next = neighbours.length;
  const types = {};
  const patches = /(\S+)\n\{\s+type (\w+);\s+nFaces (\d+);\s+startFace (\d+);/g;
  for (const [, name, type, count, start] of text["polyMesh/boundary"].matchAll(patches)) {
    expect(Number(start)).toBe(next);
    next += Number(count);
    types[name] = type;
  }
  expect(next).toBe(faces.length);
  expect(types).toEqual({
    inlet: "patch",
    outlet: "patch",
    side_walls: "wall",
    script_1: "patch",
    frontAndBack: "empty",
  });
});

test.for(MESH_FORMATS)(
  "$name keeps an awkward name as text, or says what became of it",
  async ({ name }) => {
    const { text, notes } = await exported(PLATE, name);
    const escaped = {
      vtu: "&lt;/script&gt;&quot;$1\\",
      xdmf: "&lt;/script&gt;&quot;$1\\",
      vtk: "</script>%22$1\\",
    }[name];
    const all = Object.values(text).join("\n");
    expect(all).not.toContain(HOSTILE);
    if (escaped) expect(all).toContain(escaped);
    else expect(notes.join("\n")).toContain(JSON.stringify(HOSTILE));
  },
);

test.for(MESH_FORMATS)(
  "$name has six-node triangles, or says that it has not",
  async ({ name, holds }) => {
    const [linear, quadratic] = await Promise.all(
      [1, 2].map((order) => exported(plateOfOrder(order), name)),
    );
    const isLinear = JSON.stringify(quadratic.text) === JSON.stringify(linear.text);
    expect(isLinear).toBe(!holds.includes("second order"));
    expect(quadratic.notes.some((note) => note.includes("no six-node"))).toBe(isLinear);
  },
);

test("where an edge has one group, the narrower one keeps it", async () => {
  const { text, notes } = await exported(`${PLATE}Physical Curve("ends", 16) = {1, 3, 6};`, "su2");
  expect(text.out.match(/(?<=MARKER_TAG= ).*/g)).toEqual([
    "inlet",
    "outlet",
    "side_walls",
    "script_1",
    "interface",
    "ends",
  ]);
  expect(notes).toContainEqual(
    expect.stringMatching(/"ends" loses some .* to .*"outlet" and .*"inlet"/),
  );
  expect(notes).toContainEqual(expect.stringMatching(/"side walls" loses some .* to .*"ends"/));
});

test("solvers that need the whole boundary get what the groups leave out", async () => {
  const { text, notes } = await exported(PLATE.replace(/.*"side walls".*/, ""), "su2");
  expect(text.out).toContain("MARKER_TAG= unnamed_boundary\n");
  expect(notes).toContainEqual(
    expect.stringContaining("Curve {1, 2, 4, 5} is in no physical group"),
  );
});

test("names that a format would confuse are told apart", async () => {
  const script = PLATE.replace('"inlet"', '"Side_Walls"').replace('"outlet"', '"nall"');
  const { text } = await exported(script, "abaqus");
  expect(text.out.match(/(?<=\*NSET, NSET=).*/g).slice(0, 3)).toEqual([
    "Side_Walls",
    "nall_2",
    "side_walls_2",
  ]);
});

test("Abaqus gets numbers of at most twenty characters, with fourteen digits or more", async () => {
  const { mesh, text, notes } = await exported(`${PLATE}Mesh.ScalingFactor = 1e-9;`, "abaqus");
  const numbers = text.out
    .split("*")[1]
    .trim()
    .split("\n")
    .slice(1)
    .flatMap((row) => row.split(", ").slice(1));
  expect(Math.max(...numbers.map(({ length }) => length))).toBe(20);
  numbers.forEach((each, at) => expect(1e9 * each).toBeCloseTo(mesh.coordinates[at], 13));
  expect(notes).toContainEqual(expect.stringContaining("rounded"));
});
