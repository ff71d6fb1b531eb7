import { describe, expect, test } from "vitest";
import { checkGrids, type Mesh, meshModel } from "../../extension/engine";
import { modelOf, polygon } from "./support";
import { expectValid } from "./validate";

const SQUARE = [
  [0, 0],
  [2, 0],
  [2, 2],
  [0, 2],
];

/** The polygon as a transfinite surface with three nodes a side, unless `more` says otherwise. */
function gridOf(corners, { more = "", named = [], diagonals = "left" } = {}) {
  const read = modelOf(`${polygon(1, corners)} Plane Surface(1) = {1};
    Transfinite Curve{1:${corners.length}} = 3; ${more}`);
  const surface = read.surfaces.get(1)!;
  const transfinite = {
    corners: named.map((tag) => read.points.get(tag)),
    diagonals,
    origin: surface.origin,
  };
  const model = { ...read, surfaces: new Map([[1, { ...surface, transfinite }]]) };
  const { mesh, diagnostics } = meshModel(model);
  expectValid(model, mesh, { delaunay: false });
  return { mesh, warnings: [...checkGrids(model), ...diagnostics].map(({ message }) => message) };
}

function nodeAt({ coordinates }: Mesh, x: number, y: number) {
  return [...Array(coordinates.length / 2).keys()].find(
    (node) => Math.hypot(coordinates[2 * node] - x, coordinates[2 * node + 1] - y) < 1e-9,
  );
}

const trianglesAt = (mesh: Mesh, x: number, y: number) =>
  mesh.triangles.filter((node) => node === nodeAt(mesh, x, y)).length;

test.each([
  ["left", 1, 6],
  ["right", 2, 6],
  ["alternate-left", 2, 8],
  ["alternate-right", 1, 4],
])("%s diagonals run as in Gmsh", (diagonals, atCorner, atCentre) => {
  const { mesh, warnings } = gridOf(SQUARE, { diagonals });
  expect(warnings).toEqual([]);
  expect([trianglesAt(mesh, 0, 0), trianglesAt(mesh, 1, 1)]).toEqual([atCorner, atCentre]);
});

test("the first named corner is the grid's origin", () => {
  expect(trianglesAt(gridOf(SQUARE, { named: [2, 1, 4, 3] }).mesh, 2, 0)).toBe(1);
});

test("a clockwise boundary gives counter-clockwise triangles", () => {
  expect(gridOf(SQUARE.toReversed()).mesh.triangles).toHaveLength(3 * 8);
});

test("unlike sides are blended as in Gmsh", () => {
  const more =
    "Transfinite Curve{1} = 3 Using Progression 3; Transfinite Curve{2} = 3 Using Progression 9;";
  expect(nodeAt(gridOf(SQUARE, { more }).mesh, 0.55, 0.8)).toBeDefined();
});

test("three corners give a fan at the first", () => {
  const { mesh } = gridOf([SQUARE[0], SQUARE[1], SQUARE[3]], { more: "Transfinite Curve{2} = 5;" });
  expect(trianglesAt(mesh, 0, 0)).toBe(4);
  expect(trianglesAt(mesh, 0.5, 0.5)).toBe(5);
});

test("a side may be several curves", () => {
  const house = [...SQUARE.slice(0, 3), [1, 3], SQUARE[3]];
  const { mesh } = gridOf(house, { named: [1, 2, 3, 5], more: "Transfinite Curve{1} = 5;" });
  expect(mesh.triangles).toHaveLength(3 * 16);
});

describe("a surface that cannot be a grid is meshed all the same, with one warning", () => {
  const dart = [SQUARE[0], SQUARE[1], [0.1, 0.1], SQUARE[3]];
  test.each([
    ["4 on curve 1 but 3 on curve 3", SQUARE, { more: "Transfinite Curve{1} = 4;" }],
    ["it has 5 corners", [...SQUARE, [-1, 1]], {}],
    ["point 9, is not an end", SQUARE, { more: "Point(9) = {5, 5, 0};", named: [1, 2, 3, 9] }],
    ["named twice", SQUARE, { named: [1, 2, 3, 1] }],
    ["embedded", SQUARE, { more: "Point(9) = {0.7, 0.7, 0}; Point{9} In Surface{1};" }],
    ["fold over", dart, { more: "Transfinite Curve{1:4} = 9;" }],
  ])("%s", (reason, corners, settings) => {
    expect(gridOf(corners, settings).warnings).toEqual([expect.stringContaining(reason)]);
  });
});
