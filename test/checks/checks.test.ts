import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import {
  box,
  check,
  checkFile,
  inner,
  innerSides,
  line,
  looped,
  named,
  outer,
  polygon,
  sides,
  square,
  surface,
} from "./support";

const filesIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(".geo"))
    .map((name) => `${folder}/${name}`);
const faultsIn = (path) =>
  checkFile(path).diagnostics.filter(({ severity }) => ["error", "warning"].includes(severity));

test.each([...filesIn("test/cases"), ...filesIn("test/cases/hard")])("%s is sound", (path) => {
  expect(faultsIn(path)).toEqual([]);
});

test.each(filesIn("test/cases/faulty"))("%s gets the diagnostics that it marks", (path) => {
  const marked = readFileSync(path, "utf8")
    .split("\n")
    .flatMap(
      (text, line) => /(?<=\/\/ expect: ).*/.exec(text)?.map((what) => `${line + 1} ${what}`) ?? [],
    );
  const found = faultsIn(path).map(
    ({ severity, code, range: { file, start } }) =>
      `${file.locate(start).line} ${severity} ${code}`,
  );
  expect(found).toEqual(marked);
});

describe("silent on", () => {
  test.each([
    ["a shuffled loop", [sides, looped("3, 1, 4, 2")]],
    ["a loop of two rings", [sides, innerSides, looped("11, 1, 12, 2, 13, 3, 14, 4")]],
    [
      "a keyhole",
      [sides, innerSides, "Line(5) = {1, 11};", looped("1:4, 5, -14, -13, -12, -11, -5")],
    ],
    ["a clockwise hole listed first", [outer, polygon(11, 1, 1, 1, 2, 2, 2), surface(1, "11, 1")]],
    ["a filled hole", [outer, inner, surface(1, "1, 11"), surface(2, 11)]],
    ["signs under OpenCASCADE", ['SetFactory("OpenCASCADE");', sides, looped("1, -2, 3, -4")]],
    ["a corner of 15 degrees", [polygon(1, 0, 0, 1, 0, 1, "Tan(Pi / 12)"), surface(1, 1)]],
    ["a thin hole", [outer, polygon(11, 1, 1, 3, 1, 3, 1.1, 2, 1.1), surface(1, "1, 11")]],
    ["points that are not yet used", ["Point(1) = {0, 0, 0}; Point(2) = {1, 0, 0};"]],
    [
      "a field that another reads by name",
      [
        square,
        'Field[1] = MathEval; Field[1].F = "1"; Field[2] = MathEval; Field[2].F = "F1";',
        "Background Field = 2;",
      ],
    ],
    [
      "an unnamed interface",
      [
        outer,
        inner,
        surface(1, "1, 11"),
        surface(2, 11),
        "Physical Curve(1) = {1:4}; Physical Surface(1) = {1, 2};",
      ],
    ],
    [
      "an arc with rounded ends and a repeated centre",
      [
        "Point(1) = {0, 0, 0}; Point(2) = {1, 0, 0}; Point(3) = {0.7, 0.7, 0}; Point(4) = {0, 0, 0};",
        "Line(1) = {1, 2}; Circle(2) = {2, 4, 3}; Line(3) = {3, 1};",
        looped("1:3"),
      ],
    ],
  ])("%s", (_, lines) => {
    expect(check(...lines)).toEqual([]);
  });
});

describe("one diagnostic for", () => {
  test.each([
    ["a missing curve", [sides, looped("1, 2, 4")], "open-loop", "Curve 3 joins them"],
    ["a wrong sign", [sides, looped("-1, 2, 3, 4")], "open-loop", "sign of curve 1."],
    [
      "a gap at a repeated point",
      [sides, "Point(5) = {0, 0, 0}; Line(5) = {4, 5};", looped("1:3, 5")],
      "open-loop",
      "points 5 and 1 are both at (0, 0)",
    ],
    [
      "a crossing far from the origin",
      [polygon(1, 5e6, 0, 5e6 + 1, 0, 5e6, 1, 5e6 + 1, 1), surface(1, 1)],
      "self-intersection",
      "curve 2 crosses curve 4 at (5000000.5, 0.5)",
    ],
    [
      "a spike",
      [polygon(1, 0, 0, 2, 0, 1, 0, 1, 1), surface(1, 1)],
      "self-intersection",
      "curve 1 runs along curve 2",
    ],
    [
      "a hole that rests on a side",
      [outer, polygon(11, 2, 0, 3, 1, 1, 1), surface(1, "1, 11")],
      "point-on-curve",
      "Point 11 lies on curve 1 at (2, 0)",
    ],
    ["a hole listed twice", [outer, inner, surface(1, "1, 11, 11")], "loops-cross", "twice"],
    [
      "loops that cross at shared points",
      [
        outer,
        "Point(5) = {2, 2, 0}; Point(6) = {2, -2, 0}; Line(5) = {1, 6}; Line(6) = {6, 2}; Line(7) = {2, 5}; Line(8) = {5, 1};",
        "Curve Loop(5) = {5:8};",
        surface(1, "1, 5"),
      ],
      "loops-cross",
      "at shared points",
    ],
    [
      "embedded curves that cross",
      [outer, surface(1, 1), "Line(5) = {1, 3}; Line(6) = {2, 4}; Curve{5, 6} In Surface{1};"],
      "curves-cross",
      "at (2, 2)",
    ],
    [
      "a hole that passes out through a side at its corners",
      [outer, polygon(11, 1, 0, 2, -1, 3, 0, 2, 1), surface(1, "1, 11")],
      "loops-cross",
      "Loops 1 and 11",
    ],
    [
      "an embedded curve along a side",
      [square, line(5, 1, 0, 2, 0), "Curve{5} In Surface{1};"],
      "curves-overlap",
      "curve 1 runs along curve 5",
    ],
    [
      "a crack from the middle of a side",
      [square, line(5, 2, 0, 2, 2), "Curve{5} In Surface{1};"],
      "point-on-curve",
      "makes it a node",
    ],
    ["an idle point on a side", [square, "Point(9) = {2, 0, 0};"], "point-on-curve", "need not"],
    [
      "an embedded point outside",
      [square, "Point(9) = {5, 5, 0}; Point{9} In Surface{1};"],
      "embedded-outside",
      "at (5, 5)",
    ],
    [
      "neighbours with a side each",
      [
        square,
        "Point(5) = {6, 2, 0}; Line(5) = {2, 5}; Line(6) = {5, 3}; Line(7) = {3, 2};",
        "Curve Loop(2) = {5:7};",
        surface(2, 2),
      ],
      "unjoined-surfaces",
      "Use curve 2 for both",
    ],
    [
      "a neighbour along part of a side",
      [square, box(11, 4, 1, 8, 2), surface(2, 11)],
      "unjoined-surfaces",
      "Split the curves",
    ],
    ["named curves alone", [square, "Physical Curve(1) = {1:4};"], "no-physical-surface", "none"],
    [
      "a curve in two groups",
      [named, 'Physical Curve("all") = {1:4}; Physical Curve("top") = {3};'],
      "groups-overlap",
      'Curve 3 is in both Physical Curve "all" and Physical Curve "top"',
    ],
    [
      "a named curve that is not meshed",
      [named, line(5, 1, 1, 2, 2), "Physical Curve(1) = {1:5};"],
      "unmeshed-member",
      "curve 5 is part of no saved surface",
    ],
    ["a surface left out", [named, inner, surface(2, 11)], "unsaved-surface", "Surface 2"],
    [
      "a chain of fields that leads nowhere",
      [
        square,
        "Field[1] = Distance; Field[1].PointsList = {1};",
        "Field[2] = Threshold; Field[2].InField = 1;",
      ],
      "unused-field",
      "Field 2",
    ],
    ["a needle", [polygon(1, 0, 0, 9, 0, 9, 1), surface(1, 1)], "sharp-corner", "at 6.3°"],
    ["a spare line, but not its points", [square, line(5, 1, 1, 2, 2)], "unused-entity", "Curve 5"],
    [
      "a point that fails, and all that rests on it",
      [named.replace("{4, 4, 0}", "{4, top, 0}"), "Physical Curve(1) = {1:4};"],
      "undefined-name",
      "top",
    ],
    [
      "a fault in one iteration",
      ["For i In {1:3}", "Point(i) = {Min(i, 2), 0, 0};", "EndFor"],
      "duplicate-point",
      "(in the iteration i = 3)",
    ],
    [
      "a fault in a macro",
      ["Macro Dot", "Point(newp) = {0, 0, 0};", "Return", "Call Dot;", "Call Dot;"],
      "duplicate-point",
      "(in the call of Dot on line 5)",
    ],
    [
      "two holes outside",
      [outer, box(11, 5, 0, 6, 1), box(21, 7, 0, 8, 1), surface(1, "1, 11, 21")],
      "hole-outside",
      "loops 11 and 21 lie outside",
    ],
    [
      "a surface made twice",
      [outer, surface(1, 1), surface(2, 1)],
      "surfaces-overlap",
      "Surface 2 overlaps surface 1",
    ],
    [
      "surfaces in a cross",
      [box(1, 0, 7, 9, 8), box(11, 7, 0, 8, 9), surface(1, 1), surface(2, 11)],
      "surfaces-overlap",
      "Surface 2",
    ],
    [
      "surfaces that overlap along their sides",
      [box(1, 0, 0, 9, 1), box(11, 8, 0, 20, 1), surface(1, 1), surface(2, 11)],
      "surfaces-overlap",
      "Surface 2",
    ],
    [
      "a point repeated by a For",
      [outer, "For i In {5:50}\nPoint(i) = {4, 4, 0};\nEndFor"],
      "duplicate-point",
      "45 more",
    ],
  ])("%s", (_, lines, code, words) => {
    expect(check(...lines)).toMatchObject([{ code, message: expect.stringContaining(words) }]);
  });
});

test("a faulty loop breaks each surface that uses it, and only those", () => {
  const lines = [outer, polygon(11, 1, 1, 2, 1, 1, 2, 2, 2), box(21, 5, 0, 6, 1), surface(3, 21)];
  expect(check(...lines)[0]).toMatchObject({ severity: "warning", brokenSurfaces: [] });
  expect(check(...lines, surface(1, "1, 11"), surface(2, 11))).toMatchObject([
    { severity: "error", brokenSurfaces: [1, 2], marks: [{ x: 1.5, y: 1.5 }] },
  ]);
});

test("a hopeless tangle is given up on early", () => {
  const found = check(
    "For i In {1:5000}\nPoint(i) = {Sin(i * i), Cos(i * i * i), 0};\nEndFor",
    "Spline(1) = {1:5000, 1};",
    looped(1),
  );
  expect(found).toMatchObject([{ code: "self-intersection" }]);
});

test("so is a pile of surfaces", () => {
  const found = check(outer, "For i In {1:3000}\nPlane Surface(i) = {1};\nEndFor");
  expect(found).toMatchObject([{ code: "surfaces-overlap" }]);
});

test.each([1e-9, 1e-3, 1, 1e9].flatMap((scale) => [0, 1e6].map((offset) => [scale, offset])))(
  "a verdict holds at a scale of %d and an offset of %d times that",
  (scale, offset) => {
    const placed = (tag, ...values) => polygon(tag, ...values.map((v) => (v + offset) * scale));
    const withHole = (bottom) =>
      check(
        placed(1, 0, 0, 4, 0, 4, 4, 0, 4),
        placed(11, 2, bottom, 3, 1, 1, 1),
        surface(1, "1, 11"),
      );
    expect(withHole(1e-6)).toEqual([]);
    expect(withHole(-1e-6)).toMatchObject([{ code: "loops-cross" }]);
  },
);

test.each([
  [1e-3, "warning"],
  [0.1, "error"],
])("curves that cross beside their common end, by %d, get a %s", (dip, severity) => {
  const found = check(
    `Point(1) = {0, 0, 0}; Point(2) = {1, 0, 0}; Point(3) = {1, 0.3, 0}; Point(4) = {0.5, -${dip}, 0};`,
    "Line(1) = {1, 2}; Line(2) = {2, 3}; Bezier(3) = {3, 4, 1};",
    looped("1:3"),
  );
  expect(found[0]).toMatchObject({ code: "self-intersection", severity });
});
