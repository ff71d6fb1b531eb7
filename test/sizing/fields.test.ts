import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkSizes, createSizing } from "../../extension/engine/sizing";
import { NearestPoint } from "../../extension/engine/sizing/spatial/nearest-point";
import { formula, model, square, surface } from "./models";

const domain = surface(1, square(undefined, 0, 1000));

function sizeAt(fields, x, y, more = {}) {
  const size = createSizing(model({ surfaces: [domain], fields, ...more })).inSurface(domain);
  return typeof size === "number" ? size : size(x, y);
}

describe("formulas", () => {
  test.each([
    ["1 + 2 * x - y / 4", 6],
    ["Sqrt(x*x + y^2) + z", 5],
    ["2^3^2", 512],
    ["-x^2", 9],
    ["20 - x^2", 11],
    ["7.5 % 2 + .5e1", 6.5],
    ["Max(1, x, 2) * min(y, 9)", 12],
    ["med(2, 4, 12) + Sum(x, y) + Fac(3)", 19],
    ["Step(0) + Sign(0) - Round(-2.5)", 4],
    ["Cos(Pi) + Log(e) + Deg(pi)", 180],
    ["x > y ? Sqrt(-1) : y >= 4 && x != 2 ? 7 : 8", 7],
  ])("%s is %d at (3, 4)", (text, value) => {
    expect(sizeAt([formula(text)], 3, 4)).toBeCloseTo(value, 12);
  });

  test("a constant formula is a number, through other fields too", () => {
    const fields = [formula("2 * Sqrt(4)"), formula("F1 + 1"), { type: "Min", FieldsList: [1, 2] }];
    expect(createSizing(model({ surfaces: [domain], fields })).inSurface(domain)).toBe(4);
  });

  test("coordinates are the file's, in any plane", () => {
    expect(sizeAt([formula("100*x + 10*y + z")], 3, 4, { plane: { axes: "xz", offset: 2 } })).toBe(
      324,
    );
  });

  test("no text makes the check throw", () => {
    const piece = fc.constantFrom(..."xy1.e+-*/^(),?:<é ", "Min", "F1", "F7", "constructor");
    const texts = fc.array(piece).map((pieces) => pieces.join(""));
    const examples = [
      ["(".repeat(3000)],
      ["-".repeat(3000)],
      ["x+".repeat(1999) + "1"],
      ["x+".repeat(1e5)],
    ];
    fc.assert(
      fc.property(texts, (text) => {
        const found = checkSizes(
          model({ surfaces: [surface(1, square(1))], fields: [formula(text)] }),
        );
        expect(found.filter(({ severity }) => severity === "error").length).toBeLessThan(2);
      }),
      { seed: 1, numRuns: 300, examples },
    );
  });
});

describe("fields", () => {
  const fromCorner = { type: "Distance", PointsList: [1] };
  const ramp = { type: "Threshold", InField: 1, DistMin: 1, DistMax: 9, SizeMin: 2, SizeMax: 6 };
  const region = { VIn: 1, VOut: 5 };
  const box = { type: "Box", ...region, XMax: 3, YMax: 3 };

  test.each([
    ["Distance to a point", [fromCorner], 5],
    [
      "Distance to a curve's samples",
      [{ type: "Distance", CurvesList: [1], Sampling: 11 }],
      Math.hypot(97, 4),
    ],
    ["Threshold on its ramp", [fromCorner, ramp], 4],
    ["Threshold past its ramp", [fromCorner, { ...ramp, DistMax: 2 }], 6],
    [
      "Threshold stopped",
      [fromCorner, { ...ramp, DistMax: 2, StopAtDistMax: 1 }],
      1000 * Math.SQRT2,
    ],
    [
      "Threshold as a sigmoid",
      [fromCorner, { ...ramp, DistMax: 17, Sigmoid: 1 }],
      2 + 4 / (1 + Math.exp(3)),
    ],
    ["Box, on its edge", [{ ...box, YMax: 4 }], 1],
    ["Box, outside", [box], 5],
    ["Box, in its rim", [{ ...box, Thickness: 4 }], 2],
    ["Box off the plane", [{ ...box, YMax: 9, ZMin: 1, ZMax: 2 }], 5],
    ["Ball, in its rim", [{ type: "Ball", ...region, Radius: 4, Thickness: 2 }], 3],
    ["Cylinder, inside", [{ type: "Cylinder", ...region, Radius: 5.1 }], 1],
    ["Cylinder, past its end", [{ type: "Cylinder", ...region, Radius: 9, XAxis: 2, ZAxis: 0 }], 5],
    ["Min", [fromCorner, ramp, { type: "Min", FieldsList: [1, 2, 3] }], 4],
    ["Max", [fromCorner, ramp, { type: "Max", FieldsList: [1, 2] }], 5],
    ["Constant", [{ type: "Constant", ...region, SurfacesList: [1] }], 1],
    ["Restrict, within", [fromCorner, { type: "Restrict", InField: 1, SurfacesList: [1] }], 5],
    [
      "Restrict, without",
      [fromCorner, { type: "Restrict", InField: 1, CurvesList: [1] }],
      1000 * Math.SQRT2,
    ],
  ])("%s", (_, fields, size) => {
    expect(sizeAt(fields, 3, 4)).toBeCloseTo(size, 9);
  });

  test("the minimum comes first, then the maximum, then the factor", () => {
    expect(
      sizeAt([formula("-x")], 3, 4, { options: { sizeMin: 5, sizeMax: 4, sizeFactor: 3 } }),
    ).toBe(12);
  });

  test("the nearest sample is the one that a full search finds", () => {
    const place = fc.tuple(fc.integer({ min: -30, max: 30 }), fc.integer({ min: -30, max: 30 }));
    fc.assert(
      fc.property(
        fc.array(place, { minLength: 1, maxLength: 400, size: "max" }),
        fc.array(place),
        (points, queries) => {
          const nearest = new NearestPoint(Float64Array.from(points.flat()));
          for (const [x, y] of queries) {
            const least = Math.min(...points.map(([px, py]) => (px - x) ** 2 + (py - y) ** 2));
            expect(nearest.distanceFrom(x, y)).toBe(Math.sqrt(least));
          }
        },
      ),
      { seed: 1 },
    );
  });
});
