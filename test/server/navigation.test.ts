import { describe, expect, test } from "vitest";
import { open, SQUARE } from "./marked";

async function places(method, marked, rest = {}) {
  const { ask, show } = await open(marked);
  return (await ask(method, rest)).map(show);
}

describe("definition", () => {
  test.each([
    ["a tag", `${SQUARE}Curve Loop(1) = {1, 2, ¦3, 4};`, ["Line(«3») = {3, 4};"]],
    ["a reversed tag", `${SQUARE}Curve Loop(1) = {-¦2};`, ["Line(«2») = {2, 3};"]],
    ["an end of a range", `${SQUARE}Curve Loop(1) = {1:¦4};`, ["Line(«4») = {4, 1};"]],
    ["a sum", `${SQUARE}Curve Loop(1) = {1 ¦+ 1};`, ["Line(«2») = {2, 3};"]],
    ["a half-typed statement", `${SQUARE}Curve Loop(1) = {1, ¦2,`, ["Line(«2») = {2, 3};"]],
    [
      "a tag made in a loop",
      "For i In {1:3}\nPoint(10 * i) = {i, 0, 0};\nEndFor\nLine(1) = {10, ¦20};",
      ["Point(«10 * i») = {i, 0, 0};"],
    ],
    [
      "a variable that holds a tag",
      "p = newp;\nPoint(p) = {0, 0, 0};\nMeshSize{¦p} = 1;",
      ["«p» = newp;", "Point(«p») = {0, 0, 0};"],
    ],
    ["the assignment that was read", "a = 1;\na = 2;\nb = ¦a;\na = 3;", ["«a» = 2;"]],
    ["a macro that is never called", "a = 1;\nMacro M\nb = ¦a;\nReturn", ["«a» = 1;"]],
    ["an indexed name", "i = 2; a~{i} = 1;\na_3 = 1;\nb = ¦a_2;", ["i = 2; «a~{i}» = 1;"]],
    [
      "a field",
      "Field[7] = Box;\nField[8] = Min;\nField[8].FieldsList = {¦7};",
      ["Field[«7»] = Box;"],
    ],
    [
      "a branch not taken",
      "If (0)\nPoint(5) = {0, 0, 0};\nLine(1) = {¦5, 6};\nEndIf",
      ["Point(«5») = {0, 0, 0};"],
    ],
    [
      "a 3D file",
      "Surface Loop(4) = {1:6};\nVolume(2) = {4};\nPhysical Volume(1) = {¦2};",
      ["Volume(«2») = {4};"],
    ],
    ["a coordinate", `${SQUARE}Point(5) = {¦1, 2, 0};`, []],
  ])("from %s", async (_, marked, expected) => {
    expect(await places("definition", marked)).toEqual(expected);
  });

  test("into an included file, and out of an open fragment", async () => {
    const part = "Macro Corner\nPoint(n) = {0, 0, 0};\nReturn";
    const main = 'Include "lib/part.inc";\nn = 3;\nCall Corner;';
    const from = (inMain, inPart) =>
      places("definition", { "main.geo": inMain, "lib/part.inc": inPart });
    expect(await from(main.replace("Corner", "¦Corner"), part)).toEqual([
      "lib/part.inc: Macro «Corner»",
    ]);
    expect(await from(`${main}\nMeshSize{¦3} = 1;`, part)).toEqual([
      "lib/part.inc: Point(«n») = {0, 0, 0};",
    ]);
    expect(await from(main, part.replace("(n", "(¦n"))).toEqual(["«n» = 3;"]);
  });
});

test("references to a point are those of that point, not of a curve with its number", async () => {
  const marked = `${SQUARE.replace("Line(2) = {2, 3}", "Line(2) = {2, ¦3}")}MeshSize{2:4} = 1;`;
  expect(await places("references", marked, { context: { includeDeclaration: false } })).toEqual([
    "Line(2) = {2, «3»};",
    "Line(3) = {«3», 4};",
    "MeshSize{«2:4»} = 1;",
  ]);
});

test("references to a variable cross includes and reach code that never ran", async () => {
  const files = {
    "main.geo": '¦h = 1;\nIf (0)\nInclude "part.geo";\nEndIf\nPoint(1) = {(h), ',
    "part.geo": "Mesh.h = h; // h",
  };
  expect(await places("references", files, { context: { includeDeclaration: true } })).toEqual([
    "«h» = 1;",
    "Point(1) = {(«h»), ",
    "part.geo: Mesh.h = «h»; // h",
  ]);
});

test("highlights tell writes from reads", async () => {
  const { ask, show } = await open("a = 1;\nb = (¦a);\na++;");
  expect((await ask("documentHighlight")).map((found) => [show(found), found.kind])).toEqual([
    ["«a» = 1;", 3],
    ["b = («a»);", 2],
    ["«a»++;", 3],
  ]);
});

describe("rename", () => {
  async function renamed(marked, newName) {
    const { ask, applied } = await open(marked);
    return applied(await ask("rename", { newName }));
  }

  test("changes a variable everywhere, but no macro, string or comment", async () => {
    const files = {
      "main.geo":
        'r = 1; l[] = {r};\nInclude "part.geo";\nMacro r\nr += 1; // r\nReturn\nPrintf("r", r',
      "part.geo": "If (Exists(¦r))\nx = #l[] * r;\nEndIf",
    };
    expect(await renamed(files, "radius")).toEqual({
      "main.geo":
        'radius = 1; l[] = {radius};\nInclude "part.geo";\nMacro r\nradius += 1; // r\nReturn\nPrintf("r", radius',
      "part.geo": "If (Exists(radius))\nx = #l[] * radius;\nEndIf",
    });
  });

  test.each([
    ['Macro ¦M\nReturn\nCall M; Call "M";', 'Macro b\nReturn\nCall b; Call "b";'],
    ["a = 1; a~{a} = 2; c = ¦a_1 + a_x;", "a = 1; b~{a} = 2; c = b_1 + a_x;"],
    ["¦a = 1; a~{a} = 2;", "b = 1; a~{b} = 2;"],
    ['DefineConstant[¦a = {1, Name "a"}]; c = a;', 'DefineConstant[b = {1, Name "a"}]; c = b;'],
  ])("changes %j", async (marked, expected) => {
    expect(await renamed(marked, "b")).toEqual({ "main.geo": expected });
  });

  test.each([
    ["¦a = 1; b = 2;", "b", /already in use/],
    ["¦a = 1; b~{1} = 2;", "b_1", /already in use/],
    ["¦a = 1;", "Line", /word of the language/],
    ["¦a = 1;", "newp", /word of the language/],
    ["¦a = 1;", "2a", /letters/],
    ["a = ¦Pi;", "b", /Only variables and macros/],
    ['¦a = 1;\nc = StringToName["a"];', "b", /line 2 of main.geo builds it from a string/],
  ])("refuses %j to %s", async (marked, newName, reason) => {
    await expect(renamed(marked, newName)).rejects.toThrow(reason);
  });
});

test("links lead to the files that exist, by written or computed paths", async () => {
  const { ask, show, nameOf } = await open({
    "main.geo":
      'Include StrCat("a", ".geo");\nIf (0)\nInclude "b.geo";\nInclude "none.geo";\nEndIf',
    "a.geo": "",
    "b.geo": "",
  });
  expect((await ask("documentLink")).map((link) => [show(link), nameOf(link.target)])).toEqual([
    ['Include «StrCat("a", ".geo")»;', "a.geo"],
    ['Include «"b.geo"»;', "b.geo"],
  ]);
});
