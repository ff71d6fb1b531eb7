import { expect, test } from "vitest";
import { irregularNodes, measureTriangle, measureTriangles } from "../../extension/engine";
import { errorsJob } from "../../extension/host/worker/errors-job";
import { colourMeshes } from "../../webview/colour/colouring";
import { MEASURES } from "../../webview/colour/measures";
import { rankWorst } from "../../webview/colour/worst";
import { square } from "../editor/support/geometry";
import { pictureOf, sourcesOf } from "./support";

const { drawing, meshed } = pictureOf(square("h = 0.08;"), { overrides: { algorithm: "ruppert" } });
const { mesh } = meshed;

function solve(choice?) {
  const request = {
    sources: sourcesOf(square()),
    mesh,
    choice: { problem: "poisson", order: 2, ...choice },
  };
  return errorsJob(request, { progress() {} });
}

const { errors } = solve();

test("the measures of a 3-4-5 triangle", () => {
  const figures = measureTriangle(
    {
      coordinates: Float64Array.of(0, 0, 4, 0, 0, 3),
      triangles: Uint32Array.of(0, 1, 2),
      targetSizes: Float32Array.of(1, 2, 3),
      creationOrder: Uint32Array.of(5, 9, 7),
    },
    0,
  );
  const expected = {
    smallestAngle: 36.87,
    largestAngle: 90,
    shapeQuality: 0.693,
    radiusRatio: 0.8,
    skewness: 0.386,
    sizeRatio: 2,
    targetSize: 2,
    creationOrder: 9,
  };
  for (const [name, value] of Object.entries(expected)) expect(figures[name]).toBeCloseTo(value, 2);
});

test.each(Object.keys(MEASURES))("%s gives each triangle a shade", (measure) => {
  const [{ shades }] = colourMeshes([{ mesh, errors }], measure, drawing.groups);
  expect(shades).toHaveLength(mesh.triangles.length / 3);
  expect(shades.every((shade) => shade >= 0 && shade <= 1)).toBe(true);
});

test("compared meshes share one scale", () => {
  const finer = pictureOf(square("h = 0.04;")).meshed.mesh;
  const [coarse, fine] = colourMeshes([{ mesh }, { mesh: finer }], "targetSize", []);
  expect(coarse.shades[0]).toBeCloseTo(1);
  expect(fine.shades[0]).toBeCloseTo(0);
});

test.each([
  ["largestAngle", "largestAngle", -1],
  ["radiusRatio", "radiusRatio", 1],
  ["creationOrder", "smallestAngle", 1],
])("under %s the worst are ranked by %s", (measure, judge, sign) => {
  const values = measureTriangles(mesh, judge);
  const ranked = rankWorst(mesh, colourMeshes([{ mesh }], measure, [])[0]);
  const sorted = [...values].sort((first, second) => sign * (first - second));
  expect(ranked.map((triangle) => values[triangle])).toEqual(sorted.slice(0, 100));
});

test("irregular nodes are the inner ones without six neighbours", () => {
  const degrees = new Map();
  for (const node of mesh.triangles) degrees.set(node, (degrees.get(node) ?? 0) + 1);
  for (const { nodes } of mesh.curves) for (const node of nodes) degrees.delete(node);
  const found = irregularNodes(mesh);
  expect(found.nodes.length).toBeGreaterThan(0);
  expect(new Map(Array.from(found.nodes, (node, at) => [node, found.degrees[at]]))).toEqual(
    new Map([...degrees].filter(([, degree]) => degree !== 6)),
  );
});

test("errors are shaded by their size, over two decades, once they are known", () => {
  const [known, unknown] = colourMeshes([{ mesh, errors }, { mesh }], "truncation", []);
  const { values, max } = errors.truncation;
  expect(unknown).toBeUndefined();
  expect(known.scale.valueAt(0) / max).toBeCloseTo(0.01, 6);
  expect(Math.abs(values[rankWorst(mesh, known)[0]])).toBe(max);
});

test.each([
  ["1 + x - y", /only rounding/],
  ["log(x - 0.5)", /undefined/],
])("the solution %s gives words in place of colours", (exact, words) => {
  expect(solve({ exact })).toEqual({ failure: expect.stringMatching(words) });
});
