import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  bezier,
  circularArc,
  curveLength,
  ellipticArc,
  polyline,
  subCurve,
} from "../../extension/engine";
import { createSizing, divideCurve } from "../../extension/engine/sizing";
import { curve, formula, model, origin, point, shaped } from "./models";

function divide(subject, more = {}) {
  const built = model({ curves: [subject], ...more });
  return [...divideCurve(subject, createSizing(built), built.options)];
}
const count = (subject, more) => divide(subject, more).length - 1;
const line = (first, last, more) => curve(1, point(1, 0, 0, first), point(2, 1, 0, last), more);
const gaps = (values) => values.slice(1).map((value, at) => value - values[at]);
const lengths = (shape, nodes) =>
  nodes.slice(1).map((end, at) => curveLength(subCurve(shape, nodes[at], end)));
const vectors = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
const hook = bezier(vectors([0, 0], [0.05, 0], [2, 0], [2, 1]));
const centre = { x: 0, y: 0 };

describe("by size", () => {
  // Counts from Gmsh 4.8.4.
  test.each([
    [0.1, 0.1, 10],
    [0.09995, 0.09995, 10],
    [0.0998, 0.0998, 11],
    [undefined, undefined, 5],
    [0.01, 1, 11],
    [0.001, 0.5, 18],
    [0.1, undefined, 2],
    [0.01, 0, 2],
    [0.01, 5, 3],
  ])("a unit line with end sizes %s and %s has %i segments", (first, last, segments) => {
    // Gmsh pads the box of a lone line to this diagonal.
    const points = new Map([point(8, 0, -1), point(9, 1, 1)].map((each) => [each.tag, each]));
    expect(count(line(first, last), { points })).toBe(segments);
  });

  test("curves keep their fewest segments", () => {
    const options = { sizeMin: 100 };
    expect(count(line(9, 9), { options })).toBe(1);
    expect(count(shaped(hook, 9), { options })).toBe(2);
    expect(count(shaped(circularArc(centre, 1, 0, Math.PI / 2), 9), { options })).toBe(2);
    expect(count(shaped(circularArc(centre, 1, 1, -Math.PI), 9), { options })).toBe(3);
    expect(count(shaped(circularArc(centre, 1, 0, 2 * Math.PI), 9, true), { options })).toBe(7);
    const flat = ellipticArc(centre, { x: 9, y: 0 }, { x: 0, y: 1 }, 0.3, 5);
    expect(count(shaped(flat, 9), { options })).toBe(5);
  });

  test("curvature sets the segments per turn", () => {
    const circle = shaped(circularArc(centre, 3, 0, 2 * Math.PI), 9, true);
    expect(count(circle, { options: { sizeFromCurvature: 40 } })).toBe(40);
  });

  test("segments are even in length, however uneven the parameter", () => {
    const found = lengths(hook, divide(shaped(hook, 0.02)));
    expect(found.length).toBe(Math.ceil(curveLength(hook) / 0.02));
    expect(Math.max(...found) / Math.min(...found)).toBeLessThan(1.02);
  });

  test("a polyline keeps its corners", () => {
    const nodes = divide(shaped(polyline(vectors([0, 0], [1, 0], [1, 0.1])), 0.3));
    expect(nodes.map((node) => node.toFixed(3))).toEqual([
      "0.000",
      "0.125",
      "0.250",
      "0.375",
      "0.500",
      "1.000",
    ]);
  });

  test("follows seven decades of size about a place between samples", () => {
    const found = gaps(divide(line(1, 1), { fields: [formula("1e-8 + 0.25 * Abs(x - 0.3137)")] }));
    const integral = (Math.log1p(0.25e8 * 0.3137) + Math.log1p(0.25e8 * 0.6863)) / 0.25;
    expect(found.length).toBe(Math.ceil(integral));
    expect(Math.min(...found)).toBeLessThan(1.2e-8);
  });

  test("finds a narrow box", () => {
    const box = { type: "Box", VIn: 0.001, VOut: 1, XMin: 0.41, XMax: 0.42 };
    const nodes = divide(line(1, 1), { fields: [box] });
    expect(nodes.filter((x) => x > 0.41 && x < 0.42).length).toBe(10);
    expect(nodes.length).toBeLessThan(30);
  });

  test("grades over a ripple that is in step with the halving", () => {
    const fields = [formula("0.01 + 0.005 * (1 + Cos(256 * Pi * x))")];
    expect(count(line(1, 1), { fields })).toBeGreaterThan(90);
  });

  test("any positive field gives increasing nodes from 0 to 1", () => {
    const exponent = (min, max) => fc.double({ min, max, noNaN: true }).map((power) => 10 ** power);
    fc.assert(
      fc.property(exponent(-3, 0), exponent(0, 9), fc.boolean(), (least, frequency, curved) => {
        const fields = [formula(`${least} + Step(Sin(${frequency} * x)) * 0.1`)];
        const nodes = divide(curved ? shaped(hook, 1) : line(1, 1), { fields });
        expect([nodes[0], nodes.at(-1)]).toEqual([0, 1]);
        expect(Math.min(...gaps(nodes))).toBeGreaterThan(0);
      }),
      { seed: 1, numRuns: 20 },
    );
  });

  test("refuses absurd counts, and sizes that vanish", () => {
    expect(() => divide(line(1e-9, 1e-9))).toThrow(
      /1.0e9 segments or more; the limit is 20 million/,
    );
    expect(() => divide(shaped(hook, 1e-30))).toThrow(/the limit is/);
    expect(() => divide(line(1, 1), { fields: [formula("1e-40 + Abs(x - 0.3)")] })).toThrow(
      /told apart/,
    );
  });
});

describe("as prescribed", () => {
  const transfinite = (nodeCount, spacing, coefficient, reversed = false) => ({
    transfinite: { nodeCount, spacing, coefficient, reversed, origin: origin("Transfinite") },
  });
  const closeTo = (values) => values.map((value) => expect.closeTo(value, 8));

  test("a progression runs either way", () => {
    expect(divide(line(9, 9, transfinite(4, "progression", 2)))).toEqual(
      closeTo([0, 1 / 7, 3 / 7, 1]),
    );
    expect(divide(line(9, 9, transfinite(4, "progression", 2, true)))).toEqual(
      closeTo([0, 4 / 7, 6 / 7, 1]),
    );
  });

  test.each([0.1, 4])("a bump of %d is the ratio of end to middle size", (coefficient) => {
    const found = gaps(divide(line(9, 9, transfinite(2001, "bump", coefficient))));
    expect(found[0] / found[1000] / coefficient).toBeCloseTo(1, 2);
    expect(found[0]).toBeCloseTo(found.at(-1), 12);
  });

  test("layers are fractions of length", () => {
    const nodes = divide({ ...shaped(hook, 9), layers: [0, 0.1, 0.5, 1] });
    expect(lengths(hook, nodes)).toEqual(
      closeTo([0.1, 0.4, 0.5].map((share) => share * curveLength(hook))),
    );
  });

  test("a periodic curve copies its master", () => {
    const master = line(0.01, 0.2);
    const copy = line(9, 9, { periodic: { master, reversed: true, origin: origin("Periodic") } });
    expect(divide(copy)).toEqual(
      closeTo(
        divide(master)
          .map((node) => 1 - node)
          .reverse(),
      ),
    );
  });

  test("refuses too many nodes, and nodes that coincide", () => {
    expect(() => divide(line(9, 9, transfinite(1e12, "progression", 1)))).toThrow(/the limit is/);
    expect(() => divide(line(9, 9, transfinite(200, "progression", 0.5)))).toThrow(/told apart/);
  });
});
