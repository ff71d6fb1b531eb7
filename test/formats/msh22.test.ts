import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { formatNamed, serialiseMesh } from "../../extension/engine";
import { scratchFolder } from "../cli/scratch";
import { requireTool } from "../support/tools";
import { group, mesh, modelWith } from "./two-squares";

async function written(parts) {
  const { files, notes } = await serialiseMesh(
    modelWith(parts),
    mesh,
    formatNamed("msh22"),
    "a.msh",
  );
  const text = Buffer.concat([...files[0].chunks].map((chunk) => Buffer.from(chunk))).toString();
  const rows = (name) => text.split(`$${name}\n`)[1].split("\n$End")[0].split("\n").slice(1);
  const numbers = (name) => rows(name).map((row) => row.split(" ").map(Number));
  const elements = numbers("Elements").map(([, type, , physical, entity, ...nodes]) => ({
    type,
    physical,
    entity,
    nodes,
  }));
  return {
    text,
    notes: [...notes],
    rows,
    elements,
    nodes: numbers("Nodes").map((row) => row.slice(1)),
  };
}

const named = [
  group(0, 3, "probe", [1]),
  group(1, 7, "wall", [1, 3]),
  group(2, 9, "plate", [1, 2]),
];

test("without groups, surfaces and boundary curves are tagged as themselves", async () => {
  const { elements, notes } = await written();
  expect(elements.map(({ type, physical }) => `${type}:${physical}`).join(" ")).toBe(
    "1:1 1:1 1:2 1:3 1:3 1:4 2:1 2:1 2:2 2:2",
  );
  expect(notes).toEqual([]);
});

test("boundary edges have the domain on their left", async () => {
  const edges = (await written()).elements.filter(({ type }) => type === 1);
  expect(edges.map(({ nodes }) => nodes.join(""))).toEqual(["12", "23", "36", "65", "54", "41"]);
});

test("with groups, only their elements are saved, unless the file asks for all", async () => {
  const { rows, elements } = await written({ physicalGroups: named });
  expect(rows("PhysicalNames")).toEqual(['0 3 "probe"', '1 7 "wall"', '2 9 "plate"']);
  expect(elements.map(({ physical }) => physical).join("")).toBe("377779999");
  const all = await written({ physicalGroups: named, options: { saveAll: true } });
  expect(all.elements.map(({ physical }) => physical).join("")).toBe("37777889999");
});

test("says what it could not write as asked", async () => {
  const physicalGroups = [
    group(1, 0, undefined, [1, 99]),
    group(1, 4, undefined, [1]),
    group(0, 1, "far", [99]),
  ];
  const { elements, notes } = await written({ physicalGroups });
  expect(elements.slice(0, 4).map(({ physical }) => physical)).toEqual([4, 4, 5, 5]);
  expect(notes).toEqual(
    [/"far" is left out/, /not in the mesh/, /has the tag 5/, /once for each/].map((each) =>
      expect.stringMatching(each),
    ),
  );
});

test("coordinates are scaled, in the file's plane, to the last bit", async () => {
  const { nodes } = await written({
    plane: { axes: "xz", offset: 6 },
    options: { scalingFactor: 1 / 3 },
  });
  expect(nodes[5]).toEqual([2 / 3, 2, 1 / 3]);
});

test("second-order elements share their middle nodes, which lie on the true curves", async () => {
  const { nodes, elements } = await written({ options: { elementOrder: 2 } });
  const places = ({ nodes: tags }) =>
    tags.map((tag) => nodes[tag - 1].slice(0, 2).join()).join(" ");
  expect(nodes.length).toBe(15);
  expect(places(elements.find(({ type, entity }) => type === 8 && entity === 2))).toBe(
    "2,0 2,1 2.5,0.5",
  );
  expect(places(elements.find(({ type, entity }) => type === 9 && entity === 2))).toBe(
    "1,0 2,0 2,1 1.5,0 2.5,0.5 1.5,0.5",
  );
});

async function awkwardFile(elementOrder) {
  const physicalGroups = [group(1, 7, '</script>"$1\\', [1, 3]), group(2, 9, "é\n$End", [1, 2])];
  const { text } = await written({ physicalGroups, options: { elementOrder } });
  return join(scratchFolder({ "a.msh": text }), "a.msh");
}

test.for([1, 2])("Gmsh reads order %i, with awkward names", async (order, context) => {
  const path = await awkwardFile(order);
  const log = execFileSync(requireTool("gmsh", context), [path, "-0", "-o", `${path}.msh`], {
    encoding: "utf8",
  });
  expect(log).toMatch(order === 1 ? / 6 nodes/ : / 15 nodes/);
  expect(log).toMatch(/ 8 elements/);
});

test.for([1, 2])("meshio reads order %i, with awkward names", async (order, context) => {
  const script =
    "import json, meshio, sys; m = meshio.read(sys.argv[1], 'gmsh'); print(json.dumps([list(m.field_data), [len(c.data) for c in m.cells]]))";
  const output = execFileSync(requireTool("meshio", context), [
    "-c",
    script,
    await awkwardFile(order),
  ]);
  expect(JSON.parse(output)).toEqual([
    ["</script>'$1/", "é $End"],
    [4, 4],
  ]);
});
