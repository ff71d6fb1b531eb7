/** Files name derived entities by number, so the numbers must be Gmsh's. Each script fills `out`. */
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { scratchFolder } from "../cli/scratch";
import { requireTool } from "../support/tools";
import { CORNERS, near, OPENCASCADE, read, SQUARE } from "./script";

const PLATE = `${OPENCASCADE}Rectangle(1) = {0, 0, 0, 4, 2};`;
const BOTH = "{ Surface{1}; Delete; }{ Surface{2}; Delete; }";
const SIDES = "Boundary { Surface{1}; }";
/** Where a curve is: the middle of its box. */
const at = (tag) =>
  `b() = BoundingBox Curve{${tag}}; out() += {(b(0) + b(3)) / 2, (b(1) + b(4)) / 2};`;

const BUILT_IN = [
  [
    "a copy of a surface",
    `${SQUARE} s() = Translate {2, 0, 0} { Duplicata { Surface{1}; } };
    out() = {s(), Boundary { Surface{s()}; }, Point{:}};`,
    [5, 6, 7, 8, 9, 1, 2, 3, 4, 5, 6, 10, 14],
  ],
  [
    "a copy that touches its original",
    `${SQUARE} Translate {1, 0, 0} { Duplicata { Surface{1}; } }
    out() = {Boundary { Surface{5}; }, newp, newl};`,
    [6, 7, 8, -2, 11, 9],
  ],
  [
    "separate counts",
    `Geometry.OldNewReg = 0; ${SQUARE} Translate {1, 0, 0} { Duplicata { Surface{1}; } }
    out() = {Boundary { Surface{2}; }, newp, newl, news};`,
    [5, 6, 7, -2, 21, 9, 3],
  ],
  [
    "Rotate",
    `${CORNERS} Rotate {{0, 0, 1}, {1, 0, 0}, Pi / 6} { Point{3}; } out() = Point{3};`,
    [0.5, 0.866, 0],
  ],
  [
    "Dilate",
    `${CORNERS} Dilate {{1, 0, 0}, {2, 3, 1}} { Point{4}; } out() = Point{4};`,
    [-1, 3, 0],
  ],
  ["Symmetry", `${CORNERS} Symmetry {1, 1, 0, -3} { Point{2}; } out() = Point{2};`, [3, 2, 0]],
  [
    "a copy of a reversed curve",
    `${SQUARE} c() = Translate {0, 3, 0} { Duplicata { Curve{-1}; } };
    p() = Boundary { Curve{c()}; }; out() = {c(), Point{p(0)}};`,
    [5, 1, 3, 0],
  ],
  [
    "Coherence",
    `${SQUARE} Point(5) = {1, 0, 0}; Point(6) = {1, 1, 0}; Line(7) = {6, 5}; Coherence;
    out() = {Point{:}, Curve{:}};`,
    [1, 2, 3, 4, 1, 2, 3, 4],
  ],
  [
    "Coherence Point",
    `${SQUARE} Point(5) = {5, 5, 0}; Line(7) = {1, 5}; Coherence Point {3, 5};
    out() = Boundary { Curve{7}; };`,
    [1, 3],
  ],
  ["an extruded point", `${CORNERS} out() = Extrude {0, -1, 0} { Point{2}; };`, [5, 1]],
  [
    "an extruded curve",
    `${SQUARE} out() = Extrude {1, 0, 0} { Curve{2}; }; out() += Point{:};`,
    [5, 8, 7, -6, 1, 2, 3, 4, 5, 6],
  ],
  [
    "curves extruded together",
    `${SQUARE} out() = Extrude {1, 1, 0} { Curve{2, 3}; };`,
    [5, 8, 7, -6, 9, 12, 11, -7],
  ],
  [
    "a curve turned about its end",
    `${CORNERS} Line(1) = {1, 2};
    out() = Extrude {{0, 0, 1}, {0, 0, 0}, -Pi / 3} { Curve{1}; }; out() += Point{:};`,
    [2, 4, 3, 1, 2, 3, 4, 6],
  ],
  [
    "an extruded surface",
    `${SQUARE} out() = Extrude {0, 0, 1} { Surface{1}; Layers{1}; };`,
    [26, 1, 13, 17, 21, 25],
  ],
  [
    "Delete",
    `${SQUARE} Delete { Surface{1}; Curve{3, 4}; Point{4}; } out() = {Point{:}, Curve{:}, newp, newl};`,
    [1, 2, 3, 1, 2, 4, 4],
  ],
  [
    "Split Curve",
    `${CORNERS} Spline(1) = {1:4}; out() = Split Curve {1} Point {3};; out() += Curve{:};`,
    [2, 3, 2, 3],
  ],
  [
    "CombinedBoundary",
    `${SQUARE} e() = Extrude {1, 0, 0} { Curve{2}; };
    out() = Abs(CombinedBoundary { Surface{1, e(1)}; });`,
    [1, 3, 4, 5, 6, 7],
  ],
  ["PointsOf", `${SQUARE} out() = Unique(PointsOf { Curve{2, 3}; });`, [2, 3, 4]],
  [
    "In BoundingBox",
    `${SQUARE} out() = Curve In BoundingBox {-1, 0.5, -1, 2, 2, 1};
    out() += Point In BoundingBox {0.5, -1, -1, 2, 2, 1};`,
    [3, 2, 3],
  ],
  [
    "a group named twice",
    `${SQUARE} Physical Curve("a") = {1}; Physical Curve("a") += {2}; Physical Curve("b") = {3};
    out() = {Physical Curve{:}, Physical Curve{1}};`,
    [1, 3, 1, 2],
  ],
];

const OPEN_CASCADE = [
  ["a rectangle", `${PLATE} out() = ${SIDES}; ${at(1)} ${at(2)}`, [1, 2, 3, 4, 2, 0, 4, 1]],
  [
    "a rounded rectangle",
    `${OPENCASCADE}Rectangle(1) = {0, 0, 0, 4, 2, 0.5}; out() = ${SIDES}; ${at(1)} ${at(2)}`,
    [1, 2, 3, 4, 5, 6, 7, 8, 2, 0, 3.75, 0.25],
  ],
  [
    "an arc by its angles",
    `${OPENCASCADE}Circle(1) = {0, 0, 0, 2, 0, Pi / 2}; out() = {Point{1}, Point{2}};`,
    [0, 2, 0, 2, 0, 0],
  ],
  [
    "a copy",
    `${PLATE} s() = Translate {4, 0, 0} { Duplicata { Surface{1}; } };
    out() = {s(), Boundary { Surface{s()}; }, newp};`,
    [2, 5, 6, 7, 8, 9],
  ],
  [
    "a moved surface",
    `${PLATE} Disk(2) = {9, 9, 0, 1}; Translate {0, 1, 0} { Surface{1}; } out() = ${SIDES};`,
    [6, 7, 8, 9],
  ],
  [
    "Affine",
    `${PLATE} Affine {1, 1, 0, 0, 0, 1, 0, 3, 0, 0, 1, 0} { Surface{1}; } out() = Point{3};`,
    [6, 5, 0],
  ],
  ["an extruded curve", `${PLATE} out() = Extrude {1, 0, 0} { Curve{2}; };`, [7, 2, 5, 6]],
  [
    "a hole",
    `${PLATE} Disk(2) = {1, 1, 0, 0.5}; BooleanDifference${BOTH} out() = ${SIDES}; ${at(7)} ${at(8)}`,
    [6, 8, 9, 7, 5, 0, 1, 4, 1],
  ],
  [
    "a hole under a new tag",
    `${PLATE} Disk(2) = {1, 1, 0, 0.5}; BooleanDifference(3) = ${BOTH};
    out() = Boundary { Surface{3}; }; ${at(2)}`,
    [1, 3, 4, 2, 5, 0, 1],
  ],
  [
    "an inclusion",
    `${PLATE} Disk(2) = {1, 1, 0, 0.5}; out() = BooleanFragments${BOTH}; ${at(2)} ${at(3)}`,
    [2, 3, 0, 1, 4, 1],
  ],
  [
    "a notch",
    `${PLATE} Disk(2) = {2, 0, 0, 1}; BooleanDifference${BOTH} out() = ${SIDES}; ${at(1)} ${at(2)}`,
    [1, -2, -3, -4, -5, -6, 2, 0.5, 0.5, 0],
  ],
  [
    "a step",
    `${PLATE} Rectangle(2) = {0, 0, 0, 1, 1}; BooleanDifference${BOTH} out() = ${SIDES}; b() = Boundary { Curve{out(0)}; }; out() += Point{b(0)};`,
    [6, 7, -8, -9, -10, -11, 1, 0, 0],
  ],
  [
    "a union",
    `${PLATE} Rectangle(2) = {3, 1, 0, 2, 2}; out() = BooleanUnion${BOTH}; out() += Curve{:}; ${at(1)} ${at(4)}`,
    [1, 1, 2, 3, 4, 5, 6, 7, 8, 0, 1, 4.5, 1],
  ],
  [
    "a tool inside its object",
    `${PLATE} Rectangle(2) = {0, 0.5, 0, 1, 1}; out() = BooleanIntersection${BOTH};
    out() += Curve{:};`,
    [2, 5, 6, 7, 8],
  ],
  [
    "a cut along a line",
    `${PLATE} Point(5) = {1, -1, 0}; Point(6) = {1, 3, 0}; Line(5) = {5, 6};
    out() = BooleanFragments{ Surface{1}; Delete; }{ Curve{5}; Delete; }; out() += Mass Surface{1};`,
    [1, 2, 8, 9, 2],
  ],
  [
    "Coherence",
    `${PLATE} Rectangle(2) = {4, 0, 0, 1, 2}; Coherence; out() = Boundary { Surface{1, 2}; };`,
    [1, 2, 3, 4, 5, 6, 7, -2],
  ],
  [
    "Recursive Delete",
    `${PLATE} Disk(2) = {9, 9, 0, 1}; Recursive Delete { Surface{2}; } out() = {Curve{:}, newp};`,
    [1, 2, 3, 4, 5],
  ],
  [
    "Mass and CenterOfMass",
    `${PLATE} Disk(2) = {1, 1, 0, 0.5}; BooleanDifference${BOTH}
    out() = {Mass Surface{1}, Mass Curve{5}, CenterOfMass Surface{1}};`,
    [7.2146, 3.1416, 2.1089, 1, 0],
  ],
];

const printing = (script) => `${script}\nPrintf("out", out());\n`;
const numbersIn = (line) => Array.from(line.matchAll(/\](\S+)/g), ([, number]) => Number(number));

describe.each([
  ["the built-in factory", BUILT_IN],
  ["OpenCASCADE", OPEN_CASCADE],
])("with %s", (_, cases) => {
  it.each(cases)("%s", (_, script, expected) => {
    const { output, diagnostics } = read(printing(script));
    expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
    expect(numbersIn(output[0])).toEqual(near(expected, 3));
  });

  it("Gmsh 4.8 gives the same numbers", (context) => {
    const gmsh = requireTool("gmsh", context);
    const path = join(scratchFolder(), "cases.geo");
    const scripts = cases.map(([, script]) => printing(script));
    writeFileSync(path, scripts.join("Delete All; Geometry.OldNewReg = 1;\n"));
    const log = execFileSync(gmsh, [path, "-parse_and_exit"], {
      encoding: "utf8",
      timeout: 20_000,
    });
    if (!log.includes("Gmsh 4.8."))
      context.skip("Other releases of Gmsh number some results otherwise.");
    const lines = log.split("\n").filter((line) => line.startsWith("out"));
    expect(lines.map(numbersIn)).toEqual(cases.map(([, , expected]) => near(expected, 3)));
  }, 30_000);
});
