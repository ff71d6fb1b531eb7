import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  analyseText,
  applyEdits,
  box,
  check,
  inner,
  looped,
  named,
  outer,
  sides,
  square,
  surface,
} from "./support";

const fixesIn = (text) => check(text).flatMap(({ fixes = [] }) => fixes);
const HOLES = `For i In {1:3}
  p = newp; Point(p) = {i, 1, 0}; Point(p + 1) = {i + 0.5, 1, 0}; Point(p + 2) = {i, 2, 0};
  c = newc; Line(c) = {p, p + 1}; Line(c + 1) = {p + 1, p + 2}; Line(c + 2) = {p + 2, p};`;
const inLoop = (curves) =>
  `${HOLES}\n  Curve Loop(i) = {${curves}}; Plane Surface(i) = {i};\nEndFor`;

describe.each(["\n", "\r\n"])("with %j, a fix leaves nothing to report:", (ending) => {
  test.each([
    ["Reverse the loop", [sides, looped("-4, -3, -2, -1")], "{1, 2, 3, 4}"],
    ["Reverse the loop", [sides, looped("-4:-1")], "{1:4}"],
    ["Reverse the loop", [sides, looped("-4, /* top */ -3, -2, -1")], "{4, /* top */ 3, 2, 1}"],
    ["Reverse the loop", [inLoop("-(c + 2), -(c + 1), -c")], "{c, (c + 1), (c + 2)}"],
    ["Correct the signs", [sides, looped("1, -2, /* top */ 3, -4")], "{1, 2, /* top */ 3, 4}"],
    ["Correct the signs", [inLoop("-c, c + 1, c + 2")], "{c, c + 1, c + 2}"],
    ["Close the loop with curve 3", [sides, looped("1, 2, 4")], "{1, 2, 3, 4}"],
    [
      "Close the loop with a line",
      [sides.replace("\nLine(4) = {4, 1};", ""), looped("1:3")],
      "Line(4) = {4, 1};\nCurve Loop(9) = {1:3, 4}",
    ],
    ["Cut loop 11", [outer, inner, surface(1, 1)], "Surface(1) = {1, 11}"],
    ["Cut loop 11", [outer, inner, surface(1, 1), surface(2, 11)], "Surface(1) = {1, 11}"],
    ["Cut loop 11", [square, inner], "{11:14};\nPlane Surface(1) = {1, 11}"],
    [
      "Merge point 5",
      [
        sides.replace("Line(4) = {4, 1};", "Point(5) = {0, 0, 0};\nLine(4) = {4, 5}; // left"),
        looped("1:4"),
      ],
      "{3, 4};\nLine(4) = {4, 1}; // left",
    ],
    ['Add Physical Surface("domain")', [square, "Physical Curve(1) = {1:4};"], "Surface{:};"],
    [
      'Add Physical Curve("boundary")',
      [named, "Physical Curve(7) = {1}; // inlet"],
      '// inlet\nPhysical Curve("boundary") = {2:4};',
    ],
    ["Add Physical Surface", [named, box(11, 5, 0, 6, 1), surface(2, 11)], '("surface_2") = {2};'],
    [
      "Make field 1",
      [square, 'Field[1] = MathEval; Field[1].F = "1";', "Mesh.MeshSizeMax = 2;"],
      '"1";\nBackground Field = 1;\nMesh',
    ],
    ["Add the missing semicolon", ["h = 1 // size", square], "h = 1; // size"],
    ["with Coherence", [square, box(11, 4, 0, 8, 4), surface(2, 11)], "{11};\nCoherence;"],
    [
      "Select the OpenCASCADE factory",
      ["// A disk.", "r = 1;", "Disk(1) = {0, 0, 0, r};"],
      '// A disk.\nSetFactory("OpenCASCADE");\nr = 1;',
    ],
    ["Change to 'width'", ["width = 1; h = widht / 2;"], "h = width / 2"],
  ])("%s", (title, lines, written) => {
    const text = lines.join("\n").replaceAll("\n", ending);
    const fix = fixesIn(text).find((offered) => offered.title.includes(title));
    const mended = applyEdits(text, fix);
    expect(mended).toContain(written.replaceAll("\n", ending));
    expect(check(mended)).toEqual([]);
  });
});

test.each([
  [
    "a statement that also makes sound loops",
    [inLoop("c:c + 2").replace("{i, 2, 0}", "{i, 2 * i - 2.5, 0}")],
    "clockwise-loop",
  ],
  [
    "a line that would serve one iteration",
    [inLoop("c, c + 1").replace(" Line(c + 2) = {p + 2, p};", "")],
    "open-loop",
  ],
  [
    "a line that would cross the loop",
    [sides, "Point(5) = {2, -1, 0}; Line(5) = {5, 1};", looped("5, 1, 2")],
    "open-loop",
  ],
  [
    "a merge of computed points",
    [square, "For i In {1:2}\nPoint(10 + i) = {i, 0, 0} ;\nPoint(20 + i) = {4, 4, 0};\nEndFor"],
    "duplicate-point",
  ],
  [
    "a hole that crosses its surface",
    [square, box(11, 3, 1, 5, 2), surface(2, 11)],
    "surfaces-overlap",
  ],
])("no fix is offered for %s", (_, lines, code) => {
  const found = check(...lines).filter((each) => each.code === code);
  expect(found).toHaveLength(1);
  expect(found[0].fixes?.filter(({ title }) => !title.includes("Coherence")) ?? []).toEqual([]);
});

test("fixes mend any order and signs of a loop, with any one curve missing", () => {
  const curves = fc.shuffledSubarray([1, 2, 3, 4], { minLength: 3 });
  const signs = fc.array(fc.constantFrom(1, -1), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(curves, signs, (tags, sign) => {
      let text = `${sides}\n${looped(tags.map((tag, at) => tag * sign[at]).join(", "))}`;
      for (let round = 0; round < 3 && fixesIn(text).length > 0; round++) {
        text = applyEdits(text, fixesIn(text)[0]);
      }
      expect(analyseText(text).diagnostics).toEqual([]);
    }),
    { seed: 4, numRuns: 100 },
  );
});
