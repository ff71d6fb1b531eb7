import { describe, expect, test } from "vitest";
import * as geometry from "../../extension/engine/geometry";

const { bSpline, catmullRomSpline, chordLengthSpline, circularArc, distance } = geometry;
const open = [
  [0, 0],
  [2, 0.3],
  [3, 2],
  [1.5, 3],
  [-1, 2],
].map(([x, y]) => ({ x, y }));
const closed = [...open, open[0]];
const three = open.slice(0, 3);

describe("splines pass where Gmsh 4.8.4 puts a node of the same parameter", () => {
  test.each([
    ["Spline", catmullRomSpline(open, false), 0.875263, 0.30974, 2.623685],
    ["closed Spline", catmullRomSpline(closed, true), 0.850166, -1.019101, 1.51452],
    ["BSpline", bSpline([...open, { x: -1.2, y: 1 }], false), 0.236536, 2.349022, 1.180664],
    ["closed BSpline", bSpline(closed, true), 0.166027, 1.56574, 0.3844],
    ["Bezier", geometry.bezier(open), 0.552314, 1.856472, 1.884385],
    ["OpenCASCADE Spline", chordLengthSpline(open, false), 7.074469 / 8.490041, 0.048604, 3.000506],
    [
      "OpenCASCADE Spline of three",
      chordLengthSpline(three, false),
      2.734497 / 3.994683,
      2.469323,
      0.753494,
    ],
    [
      "OpenCASCADE closed Spline",
      chordLengthSpline(closed, true),
      8.985127 / 10.726109,
      -1.024498,
      1.536057,
    ],
    [
      "OpenCASCADE closed Spline of three",
      chordLengthSpline([...three, open[0]], true),
      6.120651 / 7.600234,
      0.298887,
      0.96637,
    ],
    [
      "OpenCASCADE closed BSpline",
      geometry.seamedBSpline(closed),
      3.431853 / 4,
      -0.18969,
      0.735931,
    ],
  ])("%s", (_, curve, parameter, x, y) => {
    expect(distance(curve.pointAt(parameter), { x, y })).toBeLessThan(2e-5);
  });
});

const quarter = geometry.nurbs(
  [
    { x: 1, y: 0 },
    { x: 1, y: 1 },
    { x: 0, y: 1 },
  ],
  [1, Math.SQRT1_2, 1],
  [2, 2, 2, 5, 5, 5],
  2,
);
const shear = { xx: 1, xy: 2, yx: 0, yy: 1, dx: 3, dy: 4 };
const circle = circularArc({ x: 1, y: 2 }, 3, 0.3, 2 * Math.PI);

describe.each(
  Object.entries({
    polyline: geometry.polyline(open),
    circle,
    ellipse: geometry.ellipticArc(open[1], { x: 2, y: 1 }, { x: -0.1, y: 0.2 }, 1, -4),
    catmullRom: catmullRomSpline(closed, true),
    chordLength: chordLengthSpline(open, false),
    shortBSpline: bSpline(open.slice(0, 2), false),
    bezier: geometry.bezier(closed),
    nurbs: quarter,
    backwards: geometry.subCurve(geometry.subCurve(bSpline(closed, true), 0.9, 0.1), 0.1, 0.7),
    sheared: geometry.transformedCurve(geometry.transformedCurve(circle, shear), shear),
  }),
)("%s", (_, curve) => {
  const samples = Array.from({ length: 4001 }, (_, index) => curve.pointAt(index / 4000));

  test("has derivatives that agree with differences", () => {
    const slope = (at) => geometry.scale(geometry.subtract(at(0.370001), at(0.369999)), 5e5);
    expect(
      distance(
        slope((t) => curve.pointAt(t)),
        curve.derivativeAt(0.37),
      ),
    ).toBeLessThan(1e-5);
    expect(
      distance(
        slope((t) => curve.derivativeAt(t)),
        curve.secondDerivativeAt(0.37),
      ),
    ).toBeLessThan(1e-5);
  });

  test("has the length and bounds of its samples", () => {
    const length = samples
      .slice(1)
      .reduce((sum, point, at) => sum + distance(point, samples[at]), 0);
    expect(geometry.curveLength(curve)).toBeCloseTo(length, 3);
    for (const [side, value] of Object.entries(geometry.boundsOfPoints(samples))) {
      expect(geometry.curveBounds(curve)[side]).toBeCloseTo(value, 4);
    }
  });

  test("flattens to within the tolerance", () => {
    const parameters = geometry.flattenCurve(curve, 0.01);
    const gaps = samples.map((point, index) => {
      const end = Math.max(
        1,
        parameters.findIndex((parameter) => parameter >= index / 4000),
      );
      return geometry.distanceToSegment(
        point,
        curve.pointAt(parameters[end - 1]),
        curve.pointAt(parameters[end]),
      );
    });
    expect(Math.max(...gaps)).toBeLessThan(0.01);
  });
});

test("a rational quadratic is a true circle", () => {
  expect(geometry.curvatureAt(quarter, 0.3)).toBeCloseTo(1, 12);
  expect(geometry.sweptArea(quarter, { x: 0, y: 0 })).toBeCloseTo(Math.PI / 4, 12);
});

test("a circle stays one only under a similarity", () => {
  expect(geometry.transformedCurve(circle, shear).kind).toBe("ellipse");
  expect(geometry.transformedCurve(circle, { ...shear, yx: -2 }).kind).toBe("circle");
});
