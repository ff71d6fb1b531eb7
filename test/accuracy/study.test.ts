import { expect, test } from "vitest";
import { measureErrors, studyAccuracy } from "../../extension/engine";
import { caseText, meshOf, modelOf, polygon } from "../mesh/support";

const POISSON = { problem: "poisson", order: 2 };

function study(script, plan, overrides = {}) {
  const progress = [];
  const { series, diagnostics } = studyAccuracy(
    modelOf(script, overrides),
    { ...POISSON, levels: 3, algorithms: ["frontal"], ...plan },
    { onProgress: (fraction) => progress.push(fraction) },
  );
  return { levels: series[0].levels, series, diagnostics, progress };
}

const square = (corner, side, size) =>
  polygon(
    1,
    [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
    ].map(([x, y]) => [corner + side * x, corner + side * y, side * size]),
  ) + "Plane Surface(1) = {1};";

test.for([
  ["square", 2, "poisson"],
  ["square", 4, "poisson"],
  ["channel", 2, "poisson"],
  ["channel", 4, "poisson"],
  ["channel", 2, "advection-diffusion"],
  ["channel", 4, "advection-diffusion", "cos(2*x) * exp(y)"],
])("on the %s the error falls at order %i, for %s", ([name, order, problem, exact]) => {
  const { levels } = study(caseText(`${name}.geo`), { problem, order, exact }, { sizeFactor: 2 });
  const observed = levels.at(-1).discretizationOrder;
  expect(observed).toBeGreaterThan(order - 0.3);
  // The fourth-order scheme comes down to its order from above.
  expect(observed).toBeLessThan(order === 2 ? 2.3 : 5);
  for (const { iterations } of levels) expect(iterations).toBeLessThan(90);
});

test("the thesis's channel flow reaches order 4 once its outlet layer is resolved", () => {
  const layer = `Field[1] = MathEval; Field[1].F = "min(0.08, 0.006 + 0.15 * (3 - x))"; Background Field = 1;
    Mesh.MeshSizeExtendFromBoundary = 0; Mesh.MeshSizeFromPoints = 0;`;
  const plan = { problem: "advection-diffusion", order: 4, levels: 2 };
  const { levels } = study(caseText("channel.geo") + layer, plan);
  expect(levels[1].discretizationOrder).toBeGreaterThan(3.6);
});

test("transfinite meshes are refined too", () => {
  const grid =
    "Transfinite Curve{1, -3} = 9 Using Progression 1.2; Transfinite Curve{2, 4} = 9; Transfinite Surface{1};";
  const { levels } = study(square(0, 1, 1) + grid, {});
  expect(levels.map(({ triangles }) => triangles)).toEqual([128, 512, 2048]);
  expect(levels[2].discretizationOrder).toBeCloseTo(2, 0);
});

test("a model's place and units make no difference", () => {
  const { model, mesh } = meshOf(square(0, 1, 0.1));
  const settings = { problem: "advection-diffusion", order: 4 };
  const { discretization, truncation } = measureErrors(model, mesh, settings).errors;
  for (const [corner, side] of [
    [5e6, 300],
    [0, 1e-9],
  ]) {
    const moved = { ...mesh, coordinates: mesh.coordinates.map((each) => corner + side * each) };
    const { errors } = measureErrors(modelOf(square(corner, side, 0.1)), moved, settings);
    expect(errors.discretization.l2 / discretization.l2).toBeCloseTo(1, 5);
    expect(errors.truncation.l2 / truncation.l2).toBeCloseTo(1, 5);
  }
});

test("each triangle's errors are its own: they gather where the solution varies", () => {
  const { model, mesh } = meshOf(square(0, 1, 0.05));
  const exact = "exp(-100 * ((x - 0.7)^2 + (y - 0.3)^2))";
  const { truncation, discretization } = measureErrors(model, mesh, { ...POISSON, exact }).errors;
  for (const { values, max } of [truncation, discretization]) {
    const node = mesh.triangles[3 * values.findIndex((value) => Math.abs(value) === max)];
    const [x, y] = mesh.coordinates.subarray(2 * node);
    expect(Math.hypot(x - 0.7, y - 0.3)).toBeLessThan(0.15);
  }
});

test("it compares algorithms, reports its progress, and gives no order for rounding errors", () => {
  const { series, progress } = study(square(0, 1, 0.2), {
    algorithms: ["ruppert", "aflr"],
    exact: "x + y",
    levels: 2,
  });
  expect(series.map(({ algorithm }) => algorithm)).toEqual(["ruppert", "aflr"]);
  expect(series[0].levels[1].triangles).not.toBe(series[1].levels[1].triangles);
  expect(series[0].levels[1]).toMatchObject({ sizeFactor: 0.5, discretizationOrder: null });
  expect(Math.min(...progress)).toBeLessThan(0.1);
  expect(progress.at(-1)).toBeCloseTo(1, 6);
});

test.for(["slit", "thin-plates", "seven-decades", "cracks"])(
  "the solver converges on %s",
  (name) => {
    const { model, mesh } = meshOf(caseText(`hard/${name}.geo`));
    for (const problem of ["poisson", "advection-diffusion"]) {
      const { errors, diagnostics } = measureErrors(model, mesh, { problem, order: 4 });
      expect(diagnostics).toEqual([]);
      expect(errors.discretization.l2).toBeLessThan(1e-3);
    }
  },
);

test.for([
  ["mesh-too-coarse", square(0, 1, 1), { order: 4 }, /too coarse for order 4: .* of the 16 others/],
  ["limit-exceeded", square(0, 1, 0.1), { levels: 30 }, /Level 8 would pass the limit/],
  [
    "bad-value",
    square(0, 1, 0.1),
    { exact: "sqrt(x - 0.5)" },
    /undefined or too large at \(0\.\d+, /,
  ],
  ["bad-value", square(0, 1, 0.1), { exact: "x y" }, /cannot be read\. At character 3/],
  [
    "not-converged",
    square(0, 1, 0.1),
    { mostIterations: 3 },
    /after 3 iterations the residual was/,
  ],
])("%s is an error, and gives no figures", ([code, script, plan, message]) => {
  const { levels, diagnostics } = study(script, plan);
  expect(levels).toEqual([]);
  expect(diagnostics).toMatchObject([
    { code, severity: "error", message: expect.stringMatching(message) },
  ]);
});
