import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  bSpline,
  catmullRomSpline,
  circularArc,
  closestPoint,
  cross,
  distance,
  ellipticArc,
  intersections,
  polyline,
  Region,
  segment,
  subCurve,
  subtract,
  transformedCurve,
} from "../../extension/engine/geometry";

const points = (...values) => values.flatMap((x, at) => (at % 2 ? [] : [{ x, y: values[at + 1] }]));
const line = (...values) => polyline(points(...values));
const circle = (x, y, radius) => circularArc({ x, y }, radius, 0.1, 2 * Math.PI);
const arc = (from, sweep) => circularArc({ x: 0, y: 0 }, 1, from, sweep);
const wave = catmullRomSpline(points(0, 0, 1, 1, 2, -1, 3, 1, 4, 0), false);

const placements = [
  [1, 0, 0],
  [1, 0.7, 0],
  [1e-9, 2, 0],
  [1e9, 4, 0],
  [1, 0, 5e6],
  [1, 1, 5e6],
].map(([size, angle, shift]) => {
  const [cosine, sine] = [size * Math.cos(angle), size * Math.sin(angle)];
  return { xx: cosine, xy: -sine, yx: sine, yy: cosine, dx: shift, dy: -shift };
});

describe.each(placements)("under the map %j", (affine) => {
  test.each([
    ["lines that cross", [line(0, 0, 1, 1), line(0, 1, 1, 0)], ["crossing"]],
    ["a T", [line(0, 0, 2, 0), line(1, 0, 1, 1)], ["touching"]],
    ["a corner", [line(0, 0, 2, 0), line(2, 0, 0, 0.01)], ["touching"]],
    ["lines a hair apart", [line(0, 0, 1, 0), line(0, 1e-6, 1, 1e-6)], []],
    ["lines along each other", [line(0, 0, 2, 0), line(3, 0, 1, 0)], ["overlap"]],
    ["a polyline that turns on a line", [line(0, 0, 2, 0), line(0, 1, 1, 0, 2, 1)], ["touching"]],
    [
      "a polyline that crosses at a corner",
      [line(0, 0, 2, 0), line(0, 1, 1, 0, 0, -1)],
      ["crossing"],
    ],
    ["a polyline that doubles back", [line(0, 0, 2, 0, 1, 0)], ["overlap"]],
    ["a circle alone", [circle(0, 0, 1)], []],
    ["a tangent", [circle(0, 1, 1), line(-2, 0, 3, 0)], ["touching"]],
    ["a shallow secant", [circle(0, 1 - 1e-6, 1), line(-2, 0, 3, 0)], ["crossing", "crossing"]],
    ["a near miss", [circle(0, 1 + 1e-6, 1), line(-2, 0, 3, 0)], []],
    ["circles tangent inside", [circle(0, 0, 1), circle(0, 0.1, 0.9)], ["touching"]],
    ["a thin ring", [circle(0, 0, 1), circle(0, 0, 1 - 1e-6)], []],
    ["a cusp", [arc(0, 1), line(1, 0, 1, 1)], ["touching"]],
    ["arcs end to end", [arc(0, 1), arc(1, 2)], ["touching"]],
    ["arcs of one circle", [arc(0, 3), arc(4, -3)], ["overlap"]],
    [
      "an ellipse through a circle",
      [
        circle(0, 0, 1),
        ellipticArc({ x: 0, y: 0 }, { x: 2, y: 0 }, { x: 0, y: 0.5 }, 0, 2 * Math.PI),
      ],
      Array(4).fill("crossing"),
    ],
    ["a spline and part of it", [wave, subCurve(wave, 0.9, 0.2)], ["overlap"]],
    ["a curl", [catmullRomSpline(points(4, 1, 1.5, 2, 2, 3, 2.5, 2, 0, 1), false)], ["crossing"]],
    ["a repeated control point", [bSpline(points(0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 2, 0), false)], []],
  ])("%s", (_, curves, kinds) => {
    const found = [...intersections(curves.map((curve) => transformedCurve(curve, affine)))];
    expect(found.map(({ kind }) => kind)).toEqual(kinds);
  });
});

test("an overlap gives its ends on both curves", () => {
  const [{ onFirst, onSecond }] = intersections([wave, subCurve(wave, 0.9, 0.2)]);
  expect(onFirst).toEqual([expect.closeTo(0.2, 9), expect.closeTo(0.9, 9)]);
  expect(onSecond).toEqual([1, 0]);
});

/** Splines in general position: the shrinker's round numbers would give tangencies. */
const splines = (closed) =>
  fc.integer({ min: 1, max: 1e6 }).map((seed) => {
    const values = Array.from({ length: 10 }, (_, at) => (Math.sin(seed + at * at) * 1e4) % 1);
    const controls = points(...values);
    return catmullRomSpline(closed ? [...controls, controls[0]] : controls, closed);
  });
const sample = (curve) => Array.from({ length: 401 }, (_, at) => curve.pointAt(at / 400));

function polygonCrossings(first, second) {
  const left = (a, b, point) => cross(subtract(b, a), subtract(point, a)) > 0;
  let count = 0;
  for (let i = 1; i < first.length; i++) {
    for (let j = 1; j < second.length; j++) {
      const [a, b, c, d] = [first[i - 1], first[i], second[j - 1], second[j]];
      if (left(a, b, c) !== left(a, b, d) && left(c, d, a) !== left(c, d, b)) count++;
    }
  }
  return count;
}

test("random splines cross as often as their fine polygons, at true common points", () => {
  const property = fc.property(splines(false), splines(false), (a, b) => {
    fc.pre(distance(a.pointAt(0), b.pointAt(0)) > 0);
    const found = [...intersections([a, b])].filter(({ first, second }) => first !== second);
    expect(found.length).toBe(polygonCrossings(sample(a), sample(b)));
    for (const { kind, onFirst, onSecond } of found) {
      expect(kind).toBe("crossing");
      expect(distance(a.pointAt(onFirst[0]), b.pointAt(onSecond[0]))).toBeLessThan(1e-12);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test("a region and the closest point agree with a fine polygon", () => {
  const property = fc.property(splines(true), splines(false), (curve, path) => {
    const region = new Region([curve]);
    const polygon = sample(curve);
    for (const point of sample(path).filter((_, at) => at % 13 === 0)) {
      const closest = closestPoint(curve, point);
      const sampled = Math.min(...polygon.map((corner) => distance(corner, point)));
      expect(closest.distance).toBeLessThanOrEqual(sampled + 1e-12);
      if (closest.distance < 1e-3) continue;
      expect(region.contains(point)).toBe(
        polygonCrossings([point, { x: 9, y: 7 }], polygon) % 2 === 1,
      );
    }
  });
  fc.assert(property, { seed: 2, numRuns: 40 });
});

test("the closest point of a segment may be its end", () => {
  const [start, end, target] = points(0, 0, 1, 0, 4, 4);
  expect(closestPoint(segment(start, end), target)).toEqual({
    parameter: 1,
    point: end,
    distance: 5,
  });
});

test("tangent circles touch once, wherever on them that is", () => {
  const property = fc.property(
    fc.nat(3599),
    fc.integer({ min: 5, max: 95 }),
    fc.boolean(),
    (tenths, percent, inside) => {
      const [angle, radius] = [(tenths * Math.PI) / 1800 + 1e-4, percent / 100];
      const apart = inside ? 1 - radius : 1 + radius;
      const curves = [
        circle(0, 0, 1),
        circle(apart * Math.cos(angle), apart * Math.sin(angle), radius),
      ];
      expect([...intersections(curves)].map(({ kind }) => kind)).toEqual(["touching"]);
    },
  );
  fc.assert(property, {
    seed: 3,
    numRuns: 300,
    examples: [
      [450, 50, true],
      [2025, 95, true],
    ],
  });
});
