import { describe, expect, it } from "vitest";
import { CONSTANTS, FUNCTIONS } from "../../extension/engine";
import { faults, read, SQUARE, textAt } from "./script";

function printed(script, settings?) {
  const { diagnostics, output } = read(script, settings);
  expect(diagnostics.map(({ message }) => message)).toEqual([]);
  return output.join(" ");
}

function values(expression, before = "") {
  const show = `For n In {0:#out[] - 1} Printf("%g", out[n]); EndFor`;
  return printed(`${before}\nout[] = {${expression}};\n${show}`);
}

describe("expressions", () => {
  it.each([
    ["-2^2, 2^3^2, 2^-1, 1 + 2 * 3, 8 / 4 / 2", "-4 512 0.5 7 1"],
    ["7.9 % 2.9, Modulo(-1, 3), Round(-2.5), Sqrt[16]", "1 -1 -2 4"],
    ["2 * 3 | 4, 1 + 1 << 2, !0 + 1, 1 < 2 == 1", "14 8 2 1"],
    ["0 ? 1 : 0 ? 2 : 3, Exists(a) && a > 1, 1 || a", "3 0 1"],
    ["3:1, 1:6:2, 1 ... 2, 1:3:-1", "3 2 1 1 3 5 1 2"],
    ["(1, 2, 3) + {1, 1, 1} - {0, 0, 4}", "2 3 0"],
    ["0:0.3:0.1", "0 0.1 0.2"],
    ["-{1, 2}, 2 * {3, 4}, Abs({-1, 2})", "-1 -2 6 8 1 2"],
    ["LinSpace(0, 1, 3), LogSpace(0, 2, 3), Unique({3, 1, 3})", "0 0.5 1 1 10 100 1 3"],
    ["Atan2(1, 0) / Pi, Hypot(3, 4), Floor(-0.5), .5e1, 2.", "0.5 5 -1 5 2"],
    ['StrLen("abc"), StrCmp("a", "b"), StrFind("abc", "bc"), GetForced(a, 7)', "3 -1 1 7"],
  ])("%s", (expression, expected) => expect(values(expression)).toBe(expected));

  it.each([
    ["a[] = {1, 2, 3}; a[] += {4}; a[] -= {2};", "a[]", "1 3 4"],
    ["a() = {5, 6, 7};", "a(1), a[{2, 0}], #a(), a, List[a]", "6 7 5 3 5 5 6 7"],
    ["a[2] = 7; a[{0, 1}] += {1, 2}; a[2]++;", "a[]", "1 2 8"],
    ["a[] = {1}; b[] = a[]; b[0] = 2;", "a[], b[]", "1 2"],
    ["a = 2; a *= 3; a--; b = a++;", "a, b", "6 5"],
    ['a~{2}~{3} = 4; S2N["b"] = 5;', "a_2_3, b", "4 5"],
    ["a = 1; Delete a;", "Exists(a)", "0"],
    ["Mesh.CharacteristicLengthFactor = 2; Mesh.MeshSizeFactor *= 2;", "Mesh.MeshSizeFactor", "4"],
    ["a() = {1, 2, 2};", "Find(a(), {2, 5}), GetForced(a(9), 7), GetForced(a(0), 7)", "2 7 1"],
    [SQUARE, "Closest {2, 0.9, 0} { Curve{1:4}; }", "2 3 1 4"],
    [SQUARE, "BoundingBox Curve{2}, Mass Surface{1}", "1 0 0 1 1 0 1"],
    [`${SQUARE} Physical Curve("wall") = {2};`, "StrLen(Physical Curve{1})", "4"],
    [`${SQUARE} Physical Curve(1) = {2}; Physical Curve(1) -= {2};`, "0, Physical Curve{:}", "0"],
    ["", "PostProcessing.NbViews, StrLen(Today)", "0 0"],
    [SQUARE, "Point{3}, Curve{:}", "1 1 0 1 2 3 4"],
    [`${SQUARE} Physical Curve(9) = {2};`, "newp, newl, news, Physical Curve{9}", "5 10 10 2"],
    [`${SQUARE} Geometry.OldNewReg = 0;`, "newc, newll, news, newreg", "5 2 2 5"],
  ])("%s %s", (before, expression, expected) => expect(values(expression, before)).toBe(expected));

  it.each([
    [
      'Sprintf("%5.2f|%e|%g|%g|%03g%%", Pi, 1234.5, 1e-5, 1234567, 7)',
      " 3.14|1.234500e+03|1e-05|1.23457e+06|007%",
    ],
    ['StrCat("a", UpperCase("b"), StrSub("hello", 1, 2))', "aBel"],
    ['StrReplace(StrPrefix(StrRelative("x/a-b.geo")), "-", "+")', "a+b"],
    ["StrChoice(0, 'yes', 'no')", "no"],
  ])("%s", (expression, expected) => expect(printed(`Printf(${expression});`)).toBe(expected));

  it("evaluates a sum of any length", () => {
    expect(values(Array(30_000).fill("1").join("+"))).toBe("30000");
  });

  it("reads a list from a file, and warns of what is no number", () => {
    const script = 'Printf("", ListFromFile("a.txt"));';
    expect(printed(script, { files: { "a.txt": "1 -2.5\r\n3e2\n" } })).toBe(" [0]1 [1]-2.5 [2]300");
    expect(read(script, { files: { "a.txt": "1 2,5" } }).diagnostics).toMatchObject([
      { severity: "warning", message: expect.stringContaining("decimal comma") },
    ]);
  });

  it("knows every constant and function that it documents", () => {
    for (const { name, aliases } of CONSTANTS) {
      for (const spelling of [name, ...aliases]) expect(faults(`a = ${spelling};`)).toEqual([]);
    }
    for (const { name, documentation } of FUNCTIONS) {
      const refused = faults(`a = ${name}(1);`).includes(`unsupported ${name}`);
      expect(refused, name).toBe(documentation.includes("Not supported"));
    }
  });
});

describe("control flow", () => {
  it("runs loops as Gmsh does", () => {
    expect(printed('For i In {1:2} Printf("%g", i); EndFor Printf("%g", i);')).toBe("1 2 3");
    expect(printed('For i In {3:1} Printf("never"); EndFor For (1:2) Printf("x"); EndFor')).toBe(
      "x x",
    );
    expect(printed('For i In {1:6} Printf("%g", i); i += 2; EndFor')).toBe("1 4");
  });

  it("takes one branch", () => {
    const choice = 'If (i == 0) Printf("a"); ElseIf (i == 1) Printf("b"); Else Printf("c"); EndIf';
    expect(printed(`For i In {0:2} ${choice} EndFor`)).toBe("a b c");
  });

  it("calls macros, also from themselves", () => {
    const macro = 'Function Down Printf("%g", n); n--; If (n) Call Down; EndIf Return';
    expect(printed(`${macro} n = 3; Call "Down";`)).toBe("3 2 1");
  });

  it("includes relative to the including file, and Abort leaves only that file", () => {
    const files = {
      "parts/a.geo": 'Include StrCat(CurrentDir, "b.geo"); Abort; Printf("never");',
      "parts/b.geo": 'Printf("b");',
    };
    expect(printed('Include "parts\\a.geo"; Printf("main");', { files })).toBe("b main");
  });

  it("remembers the iteration and call that made an entity", () => {
    const { model } = read("Macro M Point(i) = {i, 0, 0}; Return For i In {1:2} Call M; EndFor");
    const { range, frame } = model.points.get(2).origin;
    expect([textAt(range), frame.label, frame.parent.label]).toEqual([
      "Point(i) = {i, 0, 0};",
      "M",
      "i = 2",
    ]);
  });
});

describe("parameters", () => {
  const script = `kept = 5;
    DefineConstant[kept = 1, h = {0.1, Name "Mesh/Size", Min 0, Max 1, Step 0.05}, flag];
    n = DefineNumber[2, Name "Kind", Choices {1 = "One", 2 = "Two"}];
    Printf("%g %g %g %g", kept, h, flag, n);`;

  it("records them", () => {
    expect(printed(script)).toBe("5 0.1 0 2");
    expect(read(script).model.parameters).toMatchObject([
      { name: "h", label: "Mesh/Size", minimum: 0, maximum: 1, step: 0.05 },
      {
        name: "n",
        choices: [
          { value: 1, label: "One" },
          { value: 2, label: "Two" },
        ],
      },
    ]);
  });

  it("overrides them by name or label", () => {
    const parameters = new Map([
      ["h", "0.5"],
      ["Kind", "1"],
    ]);
    expect(printed(script, { parameters })).toBe("5 0.5 0 1");
    expect(faults(script, { parameters: new Map([["h", "fine"]]) })).toEqual([
      expect.stringMatching(/^bad-value/),
    ]);
  });
});

it("tells an observer of definitions, references and new tags", () => {
  const seen = [];
  const observer = {
    entity: (role, kind, tag, range) => seen.push(`${role} ${kind} ${tag} at ${textAt(range)}`),
    variable: (role, name, _, value) => seen.push(`${role} ${name} = ${value}`),
    macro: (role, name) => seen.push(`${role} macro ${name}`),
    newTag: (range, tag) => seen.push(`${textAt(range)} gave ${tag}`),
  };
  read("p = newp; Point(p) = {0, 0, 0}; Macro M MeshSize{0 + 1} = 1; Return Call M;", { observer });
  expect(seen).toEqual([
    "newp gave 1",
    "definition p = 1",
    "reference p = 1",
    "definition Point 1 at p",
    "definition macro M",
    "reference macro M",
    "reference Point 1 at 0 + 1",
  ]);
});
