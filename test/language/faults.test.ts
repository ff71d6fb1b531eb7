import { describe, expect, it } from "vitest";
import { parse, readModel, SourceFile } from "../../extension/engine";
import { applyFix, CORNERS, faults, read, SQUARE, textAt } from "./script";

describe("one fault gives one diagnostic", () => {
  it.each([
    ["h = 0.1\nPoint(1) = {0, 0, 0, h};", "syntax 0.1"],
    ["h = ;\nPoint(1) = {0, 0, 0, h};", "syntax ;"],
    ["h = 1 +\nPoint(1) = {0, 0, 0};", "syntax +"],
    [SQUARE.replace("{1, 0, 0}", "{1, 0, 0"), "syntax ;"],
    [SQUARE.replace("{1, 0, 0}", "{1, 0 0}"), "syntax 0"],
    [SQUARE.replace("Point(2)", "Pont(2)"), "syntax Pont"],
    [SQUARE.replace("Point(2)", "point(2)"), "syntax point"],
    [SQUARE.replace("Curve Loop", "Curve Lop"), "syntax Lop"],
    [`Physical Curve("a) = {1};\n${SQUARE}Physical Curve("b") = {1};`, 'syntax "a) = {1};'],
    ["Translate {1, 0 0} { Point{1}; Point{2}; }\na = 1;", "syntax 0"],
    ["For i In {1:3}\na = i;", "syntax For"],
    ["For i In {1, 3}\na = i;\nEndFor", "syntax {1, 3}"],
    ["If (1 +)\na = 1;\nElse\na = 2;\nEndIf\nb = a;", "syntax )"],
    ["For i In {1:2}\nIf (i)\nEndFor", "syntax If"],
    ["EndIf\na = 1;", "syntax EndIf"],
    ["a = 1; /* open", "syntax /*"],
    [SQUARE.replace("{1, 0, 0}", "{w, 0, 0}"), "undefined-name w"],
    ["a = w; b = a + w; c[] = {b}; c[] += {1}; d = c[1];", "undefined-name w"],
    ["For i In {1:9} Point(i) = {w, 0, 0}; EndFor Line(1) = {1, 2};", "undefined-name w"],
    ["Call Missing; Line(1) = {p, 2};", "undefined-name Missing"],
    ['Include "none.geo"; Line(1) = {p, 2};', 'include-not-found "none.geo"'],
    [`${SQUARE.replace("{2, 3}", "{2, 9}")} Physical Surface(1) = {1};`, "undefined-entity 9"],
    [`${SQUARE} Physical Curve(1) = {1, 9};`, "undefined-entity 9"],
    ["Background Field = 3;", "undefined-entity 3"],
    [`${CORNERS} Point(2) = {5, 5, 0};`, "duplicate-tag 2"],
    ["Field[1] = Bax; Field[1].VIn = 1; Background Field = 1;", "undefined-name Bax"],
    ["a[] = {1}; b = a[1];", "bad-value a[1]"],
    ["a = 1 / 0;", "bad-value 1 / 0"],
    ['a = 1 + "b";', 'bad-value "b"'],
    ["Point(1) = {Sqrt(-1), 0, 0};", "bad-value {Sqrt(-1), 0, 0}"],
    ["Point(1) = {0, 0};", "bad-value {0, 0}"],
    ["For i In {1:2:0} EndFor", "bad-value 1:2:0"],
    ['Error("no");', 'script-error Error("no");'],
    ['SystemCall "echo";', 'ignored-command SystemCall "echo";'],
    ['Printf("a") >> "a.txt";', 'ignored-command Printf("a") >> "a.txt";'],
    [`${SQUARE} Recombine Surface {1}; Recombine Surface {1};`, "unsupported Recombine Surface"],
    ["Mesh.RecombineAll = 1;", "unsupported Mesh.RecombineAll = 1;"],
    ["Sphere(1) = {0, 0, 0, 1}; Physical Surface(1) = {1};", "unsupported Sphere"],
  ])("%s", (script, expected) => expect(faults(script)).toEqual([expected]));
});

it.each([
  "h = 0.1 // size\nPoint(1) = {0, 0, 0, h};",
  "width = 1; a = widht;",
  "a = Cso(1);",
  "Pont(1) = {0, 0, 0};",
  "Mesh.MeshSizeMaxx = 1;",
  "Field[1] = Box; Field[1].Vin = 1;",
  "Macro Hole Return Call Hoel;",
  "a = −1;",
  "a = 0,5;",
  "Printf(“a”);",
])("the quick fix mends %s", (script) => {
  const [{ fixes }] = read(script).diagnostics;
  expect(faults(applyFix(script, fixes[0]))).toEqual([]);
});

it.each([
  ["h = 0,5;", "decimal comma"],
  ["Point(1) = {0,5, 1,5, 0, 0,1};", "decimal comma"],
  ["Point(1) = {0, 0, 0, 0,1};", "decimal comma"],
  ["a = 2 * (0,5 + 1);", "decimal comma"],
  ['DefineConstant[h = {0,5, Name "h"}];', "decimal comma"],
  ["h = 1e−3;", "Unicode minus"],
  ["a = Sqrt(0,5);", "decimal comma"],
  ['SetFactory("OpenCASCADE"); Disk(1) = {0, 0, 0, 0,5};', "decimal comma"],
  ["h = −1;", "Unicode minus"],
  ["a = “b”;", "typographic quote"],
  ["côté = 1;", "U+00F4"],
])("names the cause in %s", (script, cause) => {
  expect(read(script).diagnostics.map(({ message }) => message)).toEqual([
    expect.stringContaining(cause),
  ]);
});

it("passes over what only bears on Gmsh's window", () => {
  const script = `${SQUARE} General.Axes = 1; Mesh.Color.Points = {255, 0, 0}; Geometry.Color.Points = Orange;
    Color Red { Surface{1}; } Hide "*"; Show {:}; Recursive Hide { Curve{1}; } Mesh 2;
    View "notes" { T2(1, 2, 0){ "a" }; }; View[0].Visible = 0;`;
  expect(faults(script)).toEqual([]);
});

it.each([
  "out[] = Extrude {0, 0, 1} { Surface{1}; Layers{{2, 2}, {0.5, 1}}; Recombine; };",
  "Extrude {{0, 0, 1}, {0, 0, 0}, Pi} { Point{1}; }",
  "Rotate {{0, 0, 1}, {0, 0, 0}, Pi} { Duplicata { Line{1:3}; } }",
  "BooleanDifference(3) = { Surface{1}; Delete; }{ Surface{2}; Delete; };",
  "s() = BooleanFragments{ Surface{:}; Delete; }{};",
  "c() = Abs(CombinedBoundary{ Surface{s()}; }); p() = Point In BoundingBox{0, 0, 0, 1, 1, 1};",
  "Periodic Curve {1} = {-3} Translate {0, 1, 0};",
  "Transfinite Surface {1} = {1:4} Alternate; Transfinite Surface '*';",
  "Split Curve {1} Point {2}; Compound Spline(3) = {1, 2} Using 10;",
])("parses %s", (text) => {
  const { statements, diagnostics } = parse(new SourceFile("a.geo", text));
  expect(diagnostics).toEqual([]);
  expect(statements.map(({ range }) => textAt(range)).join(" ")).toBe(text);
});

it("keeps comments", () => {
  const { comments } = parse(new SourceFile("a.geo", 'a = /* one */ "//"; // two'));
  expect(comments.map(textAt)).toEqual(["/* one */", "// two"]);
});

describe("limits", () => {
  it("refuses a file that is too large to read", () => {
    const { diagnostics } = readModel("a.geo", {
      read: () => ({ failure: "it is vast", tooLarge: true }),
    });
    expect(diagnostics).toMatchObject([{ code: "limit-exceeded" }]);
  });

  it.each([
    ["an endless loop", "For i In {1:2} i = 0; EndFor"],
    ["an endless macro", "Macro M Call M; Return Call M;"],
    [
      "blocks in an endless macro",
      `Macro M ${"If (1) ".repeat(150)} Call M; ${"EndIf ".repeat(150)} Return Call M;`,
    ],
    ["a file that includes itself", 'Include "main.geo";'],
    ["a long range", "a[] = {1:1e12};"],
    ["a far index", "a[1e12] = 1;"],
    ["a doubling string", 's = "a"; For (1:99) s = StrCat(s, s); EndFor'],
    [
      "endless copies",
      `${SQUARE} For i In {1:99} Translate {2^i, 0, 0} { Duplicata { Surface{:}; } } EndFor`,
    ],
    ["endless layers", `${SQUARE} Extrude {1, 0, 0} { Curve{2}; Layers{1e9}; }`],
    ["deep brackets", `a = ${"(".repeat(10_000)}1${")".repeat(10_000)};`],
    ["deep blocks", "If (1) ".repeat(10_000)],
  ])(
    "stops %s",
    (_, script) => {
      expect(read(script).diagnostics.map(({ code }) => code)).toEqual(["limit-exceeded"]);
    },
    30_000,
  );
});

it("leaves no entities to judge once a change to them was refused", () => {
  const { model, diagnostics } = read(`${SQUARE} Merge "part.step"; Physical Surface(1) = {1};`);
  expect(diagnostics).toMatchObject([{ code: "unsupported", severity: "error" }]);
  expect([model.points.size, model.curves.size, model.surfaces.size]).toEqual([0, 0, 0]);
});
