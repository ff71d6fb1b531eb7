import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { measureTriangles, meshModel, summariseQuality } from "../../extension/engine";
import { caseText, meshOf, modelOf, polygon } from "./support";
import { expectValid, meshArea } from "./validate";

const rectangle = (first: number, left: number, right: number, size: number) =>
  polygon(first, [
    [left, 0, size],
    [right, 0, size],
    [right, 1, size],
    [left, 1, size],
  ]);

describe.each(["standard", "best"] as const)("optimised %s", (optimize) => {
  test.each(readdirSync(new URL("../cases/hard", import.meta.url)))(
    "%s is meshed validly",
    (name) => {
      const text = caseText(`hard/${name}`);
      const { model, mesh } = meshOf(text, { optimize });
      expectValid(model, mesh);
      const area = /\/\/ area: (.*)/.exec(text)?.[1];
      if (area) expect(meshArea(mesh) / Number(area)).toBeCloseTo(1, 7);
    },
  );
});

test("the same file gives the same mesh", () => {
  const text = caseText("channel.geo");
  expect(meshOf(text).mesh).toEqual(meshOf(text).mesh);
});

test("surfaces that share a curve share its nodes", () => {
  const { model, mesh } = meshOf(`${rectangle(1, 0, 1, 0.1)}
    Point(5) = {2, 0.5, 0, 0.3}; Line(5) = {2, 5}; Line(6) = {5, 3};
    Curve Loop(2) = {5, 6, -2}; Plane Surface(1) = {1}; Plane Surface(2) = {2};`);
  expectValid(model, mesh);
  const [first, second] = mesh.surfaces.map(
    ({ firstTriangle, triangleCount }) =>
      new Set(mesh.triangles.subarray(3 * firstTriangle, 3 * (firstTriangle + triangleCount))),
  );
  const shared = new Set([...first].filter((node) => second.has(node)));
  expect(shared).toEqual(new Set(mesh.curves.find(({ tag }) => tag === 2)?.nodes));
});

test("a hole between an arc and its coarse chord stays a hole", () => {
  const { model, mesh } = meshOf(`
    Point(1) = {0, 0, 0, 9}; Point(2) = {1, 0, 0, 9}; Point(3) = {Cos(0.9), Sin(0.9), 0, 9};
    Line(1) = {1, 2}; Circle(2) = {2, 1, 3}; Line(3) = {3, 1}; Curve Loop(1) = {1:3};
    ${polygon(10, [
      [0.87, 0.42, 9],
      [0.88, 0.42, 9],
      [0.87, 0.43, 9],
    ])}
    Plane Surface(1) = {1, 10};`);
  expectValid(model, mesh);
  // Euler's formula for a region with one hole.
  const boundaryEdges = mesh.curves.reduce((sum, { nodes }) => sum + nodes.length - 1, 0);
  expect(mesh.triangles.length / 3).toBe(mesh.coordinates.length - boundaryEdges);
});

test("with physical surfaces, only they are meshed", () => {
  const { mesh } = meshOf(`${rectangle(1, 0, 1, 0.5)} ${rectangle(10, 2, 5, 0.5)}
    Plane Surface(1) = {1}; Plane Surface(2) = {10}; Physical Surface(1) = {2};`);
  expect(meshArea(mesh)).toBeCloseTo(3, 12);
});

test("a file with no surface is an error", () => {
  const { mesh, diagnostics } = meshModel(modelOf(rectangle(1, 0, 1, 0.5)));
  expect(mesh).toBeUndefined();
  expect(diagnostics.map(({ code }) => code)).toEqual(["no-surface"]);
});

test("a right isosceles triangle has its textbook figures", () => {
  const { mesh } = meshOf(
    `${polygon(1, [
      [0, 0],
      [1, 0],
      [0, 1],
    ])}
    Plane Surface(1) = {1}; Transfinite Curve{1:3} = 2;`,
    { optimize: "none" },
  );
  const [smallest, largest, shape, radii, skewness] = (
    ["smallestAngle", "largestAngle", "shapeQuality", "radiusRatio", "skewness"] as const
  ).map((measure) => measureTriangles(mesh, measure)[0]);
  expect([smallest, largest, skewness]).toEqual([45, 90, 0.25]);
  expect(shape).toBeCloseTo(Math.sqrt(2 / 3), 6);
  expect(radii).toBeCloseTo(2 * (Math.SQRT2 - 1), 6);
  expect(summariseQuality(mesh)).toMatchObject({
    minAngle: 45,
    maxAngle: 90,
    percentAngles55to65: 0,
  });
});
