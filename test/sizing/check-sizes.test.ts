import { expect, test } from "vitest";
import { circularArc } from "../../extension/engine";
import { checkSizes, createSizing } from "../../extension/engine/sizing";
import { TriangleEstimator } from "../../extension/engine/sizing/estimate/triangle-count";
import { formula, model, polygon, shaped, square, surface } from "./models";

const unit = (size = 0.1) => [surface(1, square(size))];
const faults = (parts) =>
  checkSizes(model({ surfaces: unit(), ...parts })).map(
    ({ severity, code, range }) => `${severity} ${code} at ${range.label}`,
  );
const threshold = (more) => ({ type: "Threshold", InField: 1, ...more });

test.each([
  ["a negative formula", [formula("x - 0.5")], "error bad-size at Field 1 F"],
  [
    "a formula that is negative only inside",
    [formula("Hypot(x - 0.5, y - 0.5) - 0.2")],
    "error bad-size at Field 1 F",
  ],
  ["a formula with no value", [formula("Sqrt(-x)"), threshold()], "error bad-size at Field 1 F"],
  [
    "a bad size under a Min",
    [formula("x"), threshold({ SizeMin: 0 }), { type: "Min", FieldsList: [2] }],
    "error bad-size at Field 2 SizeMin",
  ],
  ["a cycle", [formula("F2"), threshold()], "error bad-size at Field 1 F"],
  ["a missing input", [threshold({ InField: 7 })], "error undefined-entity at Field 1 InField"],
  [
    "a missing member",
    [{ type: "Min", FieldsList: [7] }],
    "warning undefined-entity at Field 1 FieldsList",
  ],
  ["an unknown name", [formula("h * x")], "error syntax at Field 1 F"],
  ["a signed base", [formula("Exp(-x^2)")], "warning bad-value at Field 1 F"],
  ["a string for a number", [{ type: "Box", VIn: "small" }], "error bad-value at Field 1 VIn"],
  ["an unsupported type", [{ type: "Laplacian" }], "warning unsupported at Field 1"],
  [
    "too many samples",
    [{ type: "Distance", CurvesList: [1], Sampling: 1e9 }],
    "error limit-exceeded at Field 1 Sampling",
  ],
  [
    "a small ball that is too fine",
    [{ type: "Ball", VIn: 1e-8, XCenter: 0.3, YCenter: 0.3, Radius: 1e-3 }],
    "error limit-exceeded at Surface 1",
  ],
  [
    "a small box of no size",
    [{ type: "Box", VIn: 0, XMin: 0.3, XMax: 0.301, YMin: 0.3, YMax: 0.301 }],
    "error bad-size at Field 1 VIn",
  ],
  ["a field that is too fine", [formula("1e-5 * (1 + x)")], "error limit-exceeded at Surface 1"],
])("reports %s", (_, fields, fault) => {
  expect(faults({ fields })).toEqual([fault]);
});

test("refuses fields whose cost doubles at each step", () => {
  const pairs = Array.from({ length: 60 }, (_, at) => formula(`F${at + 1} + F${at + 2}`));
  expect(faults({ fields: [formula("x"), formula("y"), ...pairs] })).toEqual([
    expect.stringContaining("limit-exceeded"),
  ]);
});

test("reports a negative point size once", () => {
  expect(faults({ surfaces: unit(-1) })).toEqual(["error bad-size at Point 1"]);
});

test("refuses too many triangles at the surface, with the estimate and the limit", () => {
  expect(checkSizes(model({ surfaces: unit(1e-6) }))[0].message).toMatch(
    /2.3e12 triangles; the limit is 20 million/,
  );
  expect(faults({ surfaces: unit(1e-12) })).toEqual(["error limit-exceeded at Surface 1"]);
  expect(faults({ surfaces: unit(4e-4) })).toEqual([]);
  expect(faults({ surfaces: [...unit(4e-4), surface(2, square(4e-4))] })).toEqual([
    "error limit-exceeded at Surface 1",
  ]);
});

test("a field may be bad in a hole, or beyond the boundary", () => {
  const hole = [shaped(circularArc({ x: 0, y: 0 }, 1, 0, 2 * Math.PI), 1, true)];
  const fields = [formula("Hypot(x, y) - 0.9999")];
  expect(faults({ surfaces: [surface(1, square(1, -2, 2), hole)], fields })).toEqual([]);
  const triangle = polygon(
    [
      [0, 0],
      [1, 0],
      [0, 1],
    ],
    1,
  );
  expect(faults({ surfaces: [surface(1, triangle)], fields: [formula("1.01 - x - y")] })).toEqual(
    [],
  );
});

test("a very fine spot is no reason to refuse, wherever it lies", () => {
  for (let step = 1; step < 46; step++) {
    const fields = [formula(`1e-9 + 0.05 * Hypot(x - ${step / 46}, y - 0.5)`)];
    expect(faults({ fields })).toEqual([]);
  }
});

test("estimates a graded mesh", () => {
  const built = model({ surfaces: unit(1), fields: [formula("0.001 + 0.01 * x")] });
  const exact = 1 / (0.001 * 0.011) / (Math.sqrt(3) / 4);
  const estimate = new TriangleEstimator(built, createSizing(built)).estimate(
    built.surfaces.get(1),
  );
  expect(estimate / exact).toBeCloseTo(1, 1);
});

test("leaves an open loop to the other checks", () => {
  expect(
    faults({ surfaces: [surface(1, square(0.1).slice(1))], fields: [formula("1 + x")] }),
  ).toEqual([]);
});
