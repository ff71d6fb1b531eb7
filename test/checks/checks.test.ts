import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { checkModel } from "../../extension/engine/checks";
import { readModel } from "../../extension/engine/language";
import { createFileReader } from "../../extension/node/file-reader";

function check(path, text?) {
  const { model, diagnostics } = readModel(path, createFileReader({ overlay: () => text }));
  expect(diagnostics).toEqual([]);
  return checkModel(model);
}
const checkText = (...lines) => check("test.geo", lines.join("\n"));
const filesIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(".geo"))
    .map((name) => `${folder}/${name}`);

/** Points, lines and a loop, all numbered from `tag`. */
function polygon(tag, ...values) {
  const count = values.length / 2;
  const each = (write) => Array.from({ length: count }, (_, at) => write(at)).join("\n");
  return [
    each((at) => `Point(${tag + at}) = {${values[2 * at]}, ${values[2 * at + 1]}, 0};`),
    each((at) => `Line(${tag + at}) = {${tag + at}, ${tag + ((at + 1) % count)}};`),
    `Curve Loop(${tag}) = {${tag}:${tag + count - 1}};`,
  ].join("\n");
}
const box = (tag, left, bottom, right, top) =>
  polygon(tag, left, bottom, right, bottom, right, top, left, top);
const outer = box(1, 0, 0, 4, 4);
const inner = box(11, 1, 1, 2, 2);
const surface = (tag, loops) => `Plane Surface(${tag}) = {${loops}};`;
const looped = (curves) => `Curve Loop(9) = {${curves}};\n${surface(1, 9)}`;

test.each([...filesIn("test/cases"), ...filesIn("test/cases/hard")])("%s is sound", (path) => {
  expect(check(path)).toEqual([]);
});

const EXPECTED =
  /expect: (\w+ (?:[\w-]*loop[\w-]*|self-intersection|hole-outside|surfaces-overlap|unnamed-boundary))/;
test.each(filesIn("test/cases/faulty").filter((path) => EXPECTED.test(readFileSync(path, "utf8"))))(
  "%s gets the one diagnostic that it marks",
  (path) => {
    const found = check(path).map(({ severity, code, range: { file, start } }) => [
      `${severity} ${code}`,
      EXPECTED.exec(file.lineText(file.locate(start).line))?.[1],
    ]);
    const expected = EXPECTED.exec(readFileSync(path, "utf8"))[1];
    expect(found).toEqual([[expected, expected]]);
  },
);

describe("silent on", () => {
  test.each([
    ["a shuffled loop", [outer, looped("3, 1, 4, 2")]],
    ["a loop of two rings", [outer, inner, looped("11, 1, 12, 2, 13, 3, 14, 4")]],
    ["a keyhole", [outer, inner, "Line(5) = {1, 11};", looped("1:4, 5, -14, -13, -12, -11, -5")]],
    ["a clockwise hole listed first", [outer, polygon(11, 1, 1, 1, 2, 2, 2), surface(1, "11, 1")]],
    ["a filled hole", [outer, inner, surface(1, "1, 11"), surface(2, 11)]],
    ["signs under OpenCASCADE", ['SetFactory("OpenCASCADE");', outer, looped("1, -2, 3, -4")]],
    [
      "an overlap with a surface that is not saved",
      [outer, inner, surface(1, 1), surface(2, 11), "Physical Surface(1) = {1};"],
    ],
    [
      "an unnamed interface",
      [outer, inner, surface(1, "1, 11"), surface(2, 11), "Physical Curve(1) = {1:4};"],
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
    expect(checkText(...lines)).toEqual([]);
  });
});

describe("one diagnostic for", () => {
  test.each([
    ["a missing curve", [outer, looped("1, 2, 4")], "open-loop", "Curve 3 joins them"],
    ["a wrong sign", [outer, looped("-1, 2, 3, 4")], "open-loop", "sign of curve 1."],
    [
      "a gap at a repeated point",
      [outer, "Point(5) = {0, 0, 0}; Line(5) = {4, 5};", looped("1:3, 5")],
      "open-loop",
      "points 1 and 5 are both at (0, 0)",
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
      "loops-cross",
      "Split curve 1 at point 11",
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
      "loops-cross",
      "at (2, 2)",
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
    expect(checkText(...lines)).toMatchObject([{ code, message: expect.stringContaining(words) }]);
  });
});

test("a faulty loop breaks each surface that uses it, and only those", () => {
  const lines = [outer, polygon(11, 1, 1, 2, 1, 1, 2, 2, 2), box(21, 5, 0, 6, 1), surface(3, 21)];
  expect(checkText(...lines)).toMatchObject([{ severity: "warning", brokenSurfaces: [] }]);
  expect(checkText(...lines, surface(1, "1, 11"), surface(2, 11))).toMatchObject([
    { severity: "error", brokenSurfaces: [1, 2], marks: [{ x: 1.5, y: 1.5 }] },
  ]);
});

test("a hopeless tangle is given up on early", () => {
  const found = checkText(
    "For i In {1:5000}\nPoint(i) = {Sin(i * i), Cos(i * i * i), 0};\nEndFor",
    "Spline(1) = {1:5000, 1};",
    looped(1),
  );
  expect(found).toMatchObject([{ code: "self-intersection" }]);
});

test("so is a pile of surfaces", () => {
  const found = checkText(outer, "For i In {1:3000}\nPlane Surface(i) = {1};\nEndFor");
  expect(found).toMatchObject([{ code: "surfaces-overlap" }]);
});
