/** Geometry on the edge of what can be meshed, and the errors beyond it. */
import { describe, expect, test } from "vitest";
import { ALGORITHMS, meshModel } from "../../extension/engine";
import { meshOf, modelOf, polygon } from "./support";
import { areaInLoops, expectValid, meshArea } from "./validate";

const triangle = (side: number, height = side) =>
  `${polygon(1, [
    [0, 0, side / 4],
    [side, 0, side / 4],
    [0, height, side / 4],
  ])} Plane Surface(1) = {1};`;

const AWKWARD = {
  "a scale of 1e-59": triangle(1e-59),
  "a scale of 1e21": triangle(1e21),
  "a crack that starts a hair from a corner": `${triangle(1)}
    Point(4) = {1 - 1e-12, 1.1e-12, 0}; Point(5) = {0.2, 0.3, 0}; Line(4) = {4, 5}; Curve{4} In Surface{1};`,
  "a crack from the middle of one side to another": `${triangle(1)}
    Point(4) = {0.3, 0.7, 0}; Point(5) = {0.37, 0, 0}; Line(4) = {4, 5}; Curve{4} In Surface{1};`,
  "a crack that leaves from a side": `${triangle(1)}
    Point(4) = {0.3, 0.7, 0}; Point(5) = {2, 2, 0}; Line(4) = {4, 5}; Curve{4} In Surface{1};`,
  "two points a billionth apart": `${triangle(1)}
    Point(4) = {0.3, 0.3, 0}; Point(5) = {0.3, 0.3 + 1e-9, 0}; Point{4, 5} In Surface{1};`,
  "a tiny side between long ones": `${polygon(1, [
    [0, 0, 0.2],
    [1, 0, 0.2],
    [1, 1e-8, 0.2],
    [0.5, 1, 0.2],
  ])} Plane Surface(1) = {1};`,
  "the cusps between two circles of nearly one size": `
    For k In {0:1}
      r = 1 - 0.06 * k; b = 10 * k; Point(b + 4) = {1 - r, 0, 0};
      Point(b + 2) = {1 - r + r * Cos(2.1), r * Sin(2.1), 0, 0.5};
      Point(b + 3) = {1 - r + r * Cos(4.2), r * Sin(4.2), 0, 0.5};
      If (k == 0) Point(1) = {1, 0, 0, 0.5}; EndIf
      Circle(b + 1) = {1, b + 4, b + 2}; Circle(b + 2) = {b + 2, b + 4, b + 3};
      Circle(b + 3) = {b + 3, b + 4, 1}; Curve Loop(k + 1) = {b + 1:b + 3};
    EndFor
    Plane Surface(1) = {1, 2};`,
};

describe.each(ALGORITHMS)("%s", (algorithm) => {
  test.each(Object.entries(AWKWARD))("meshes %s", (name, text) => {
    const { model, mesh } = meshOf(text, { algorithm, optimize: "none" });
    if (!name.includes("leaves")) expectValid(model, mesh);
    expect(meshArea(mesh) / areaInLoops(model, mesh)).toBeCloseTo(1, 10);
    expect(mesh.triangles.length / 3).toBeLessThan(2000);
  });
});

describe("by a bay", () => {
  const dart = `${polygon(1, [
    [0, 0, 2],
    [1, 0, 2],
    [0.3, 0.3, 2],
    [0, 1, 2],
  ])} Plane Surface(1) = {1};`;

  test("a crack that bridges it is left out, and gives no line without a triangle", () => {
    const { mesh } = meshOf(`${dart} Line(5) = {2, 4}; Curve{5} In Surface{1};`);
    expect(mesh.curves.map(({ tag }) => tag)).toEqual([1, 2, 3, 4]);
  });

  test("a crack that runs into it through the corner is refused", () => {
    const text = `${dart} Point(5) = {0.4, 0.4, 0}; Line(5) = {1, 5}; Curve{5} In Surface{1};`;
    expect(() => meshOf(text)).toThrow(/curves-cross: Curve 5 lies partly in surface 1/);
  });
});

test("points that the checks take to coincide share a node", () => {
  const { mesh } = meshOf(`${triangle(1)}
    Point(4) = {0.3, 0.3, 0}; Point(5) = {0.3, 0.3 + 1e-15, 0}; Point{4, 5} In Surface{1};`);
  const [first, second] = mesh.points.filter(({ tag }) => tag > 3);
  expect(second.node).toBe(first.node);
});

test.each([1e-61, 1e-80, 1e-140])("a scale of %s is refused, with the limits", (side) => {
  expect(meshModel(modelOf(triangle(side))).diagnostics).toMatchObject([
    { code: "limit-exceeded", message: expect.stringContaining("1e-60") },
  ]);
});

test("a fault within the mesher is a diagnostic on the surface", () => {
  const model = modelOf(triangle(1));
  model.curves.get(2)!.shape.pointAt = () => {
    throw new TypeError("Broken on purpose.");
  };
  const { mesh, diagnostics } = meshModel(model);
  expect(mesh).toBeUndefined();
  expect(diagnostics).toMatchObject([
    { code: "meshing-failed", message: expect.stringContaining("Broken on purpose") },
  ]);
  expect(diagnostics[0].range).toBe(model.surfaces.get(1)!.origin.range);
});
