import { expect, test } from "vitest";
import { summariseQuality } from "../../extension/engine";
import { meshOf, polygon } from "./support";
import { expectValid } from "./validate";

const WEDGE = `${polygon(1, [
  [0, 0],
  [3, 1],
  [0, 3],
])} Plane Surface(1) = {1}; Mesh.MeshSizeMax = 0.2;`;

const QUADRANT = `Point(1) = {0, 0, 0}; Point(2) = {3, 0, 0}; Point(3) = {0, 3, 0};
  Circle(1) = {2, 1, 3}; Line(2) = {3, 1}; Line(3) = {1, 2};
  Curve Loop(1) = {1:3}; Plane Surface(1) = {1}; Mesh.MeshSizeMax = 0.2;`;

test.each([
  ["a point on a line", `${WEDGE} Point(8) = {1.1, 1.1 / 3, 0}; Point{8} In Surface{1};`],
  [
    "a point on an arc",
    `${QUADRANT} Point(8) = {3 * Cos(0.7), 3 * Sin(0.7), 0}; Point{8} In Surface{1};`,
  ],
  [
    "the end of a crack on a line",
    `${WEDGE} Point(8) = {1.1, 1.1 / 3, 0}; Point(9) = {1, 1, 0}; Line(9) = {8, 9};
    Curve{9} In Surface{1};`,
  ],
])("%s becomes a node of it, and makes no sliver", (_, text) => {
  const { model, mesh } = meshOf(text);
  expectValid(model, mesh);
  expect(mesh.curves[0].nodes).toContain(mesh.points.find(({ tag }) => tag === 8)?.node);
  expect(summariseQuality(mesh).minAngle).toBeGreaterThan(25);
});

test.each([
  ["between its nodes adds one", 1.3, 5],
  ["at a node takes its place", 1, 4],
])("a point on a transfinite curve %s", (_, x, nodeCount) => {
  const { model, mesh } = meshOf(
    `${WEDGE} Transfinite Curve{1} = 4; Point(8) = {${x}, ${x} / 3, 0}; Point{8} In Surface{1};`,
  );
  expectValid(model, mesh);
  expect(mesh.curves[0].nodes).toHaveLength(nodeCount);
});
