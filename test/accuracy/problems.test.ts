import { expect, test } from "vitest";
import { faultInFormula } from "../../extension/engine";
import { poseEquation } from "../../extension/engine/accuracy/problem/problems";
import { SMOOTH_FUNCTIONS } from "../../extension/engine/accuracy/problem/smooth-functions";
import { compileExpression } from "../../extension/engine/sizing/expression/compile";
import { parseExpression } from "../../extension/engine/sizing/expression/syntax";

const { PI, exp, sin, sqrt } = Math;
const box = (width) => ({ origin: { x: 0, y: 0 }, unit: 1, width, height: 1 });
const own = (formula, frame = box(1)) => poseEquation("poisson", frame, formula).exact;

test("poisson is the thesis's on the unit square", () => {
  const { value, laplacian } = poseEquation("poisson", box(1)).exact(0.3, 0.6);
  const wave = sin(PI * 0.3) * sin(PI * 0.6);
  expect(value).toBeCloseTo((PI * wave) / 8, 14);
  expect(laplacian).toBeCloseTo((-(PI ** 3) * wave) / 4, 14);
});

test("advection-diffusion is the thesis's in the channel: no source, and level at the outlet", () => {
  const { exact, velocity, diffusivity } = poseEquation("advection-diffusion", box(3));
  const [r1, r2] = [1, -1].map((sign) => 50 + sign * sqrt(2500 + PI ** 2));
  const [a, b] = [r2 * exp(3 * r2), r1 * exp(3 * r1)];
  for (const x of [0, 1.5, 2.99, 3]) {
    const { value, dx, laplacian } = exact(x, 0.4);
    expect(value).toBeCloseTo(((exp(r1 * x) * a - exp(r2 * x) * b) / (a - b)) * sin(0.4 * PI), 12);
    expect(velocity.x * dx - diffusivity * laplacian).toBeCloseTo(0, 12);
  }
  expect(exact(3, 0.4).dx).toBeCloseTo(0, 12);
  expect(poseEquation("advection-diffusion", box(50)).exact(50, 0.5).value).toBeGreaterThan(0);
});

const [FIRST, SECOND] = ["(0.2 + x * y / 2)", "(x + y * y)"];
const calls = [...SMOOTH_FUNCTIONS].map(([name, { length }]) => {
  if (!/\w/.test(name)) return `${FIRST} ${name} ${SECOND}`;
  return `${name}(${[FIRST, SECOND].slice(0, length)})`;
});

test.for([...calls, `atan2(${SECOND}, -${FIRST})`, "(x - 1)^3"])(
  "%s is differentiated rightly",
  (formula) => {
    const names = new Map(Object.entries({ x: "x", y: "y" }));
    const plain = compileExpression(parseExpression(formula).expression, names);
    const [x, y, step] = [0.4, 0.7, 1e-4];
    const [east, west, north, south] = [
      [1, 0],
      [-1, 0],
      [0, 1],
      [0, -1],
    ].map(([i, j]) => plain(x + i * step, y + j * step));
    expect(own(formula)(x, y)).toEqual({
      value: expect.closeTo(plain(x, y), 14),
      dx: expect.closeTo((east - west) / (2 * step), 6),
      dy: expect.closeTo((north - south) / (2 * step), 6),
      laplacian: expect.closeTo((east + west + north + south - 4 * plain(x, y)) / step ** 2, 5),
    });
  },
);

test("a formula is read as mathematics, in the model's own coordinates", () => {
  expect(own("-x^2 + 2**-y**2")(3, 1).value).toBe(-8.5);
  const frame = { ...box(1), origin: { x: 10, y: 0 }, unit: 2 };
  expect(own("x^2", frame)(1, 0)).toEqual({ value: 144, dx: 48, dy: 0, laplacian: 8 });
});

test.for([
  ["x +", "At character 4, expected a number, a name or '(', but found the end."],
  ["x**2 * z", "At character 8, 'z' is not known."],
  ["sin(x, y)", "At character 1, 'sin' takes one value, not 2."],
  ["floor(x)", "At character 1, 'floor' cannot be differentiated."],
  ["constructor", "At character 1, 'constructor' is not known."],
])("%s is refused", ([formula, fault]) => {
  expect(faultInFormula(formula)).toBe(fault);
});
