import { expect, test } from "vitest";
import { open, SQUARE } from "./marked";

const SURFACE = `${SQUARE}Curve Loop(1) = {1:4};\nPlane Surface(1) = {1};\n`;

async function hover(marked) {
  return (await (await open(marked)).ask("hover"))?.contents.value;
}

test.each([
  ["a variable", "a = 2; // width\nb = 3 * ¦a;", ["a = 2\n", "Set on line 1", "// width"]],
  ["a list", "¦a[] = {1:20};", ["{1, 2, 3,", "12, … 8 more}"]],
  ["a loop's variable", "For i In {1:9}\na = ¦i;\nEndFor", ["i = 1, 2, 3, 4, … 9", "9 values"]],
  ["a macro", "// Makes a hole.\nMacro M\nReturn\nCall ¦M;", ["// Makes a hole.\nMacro M"]],
  ["newp", `${SQUARE}p = ¦newp;`, ["newp = 5", "next free point tag"]],
  ["a function", "a = ¦Atan2(1, 2);", ["Atan2(y, x)"]],
  ["an old keyword", "Line ¦Loop(1) = {1};", ["Another spelling of `Curve Loop`"]],
  ["an option", "¦Mesh.MeshSizeMax = 1;", ["Mesh.MeshSizeMax", "greatest size"]],
  ["a field's type", "Field[1] = ¦Min;", ["least of several fields"]],
  [
    "a field's option",
    "f = 1; Field[f] = Threshold;\nField[1].¦DistMin = 1;",
    ["distance at which"],
  ],
  ["a field", "Field[1] = Box; Field[1].VIn = 2;\nBackground Field = ¦1;", ["`Box`", "`VIn = 2`"]],
  [
    "a point",
    `${SQUARE}Mesh.MeshSizeFactor = 2; MeshSize{¦3} = 0.1;`,
    ["At (2, 1)", "Target size 0.2"],
  ],
  ["a point off the plane", `${SQUARE}Point(9) = {1, 2, 3}; Line(9) = {1, ¦9};`, ["At (1, 2, 3)"]],
  [
    "a curve",
    `${SURFACE}Physical Curve("top") = {¦3};`,
    ["point 3 (2, 1) to point 4 (0, 1)", "Length 2", "Target size 0.25", "8 segments", '`"top"`'],
  ],
  [
    "an arc's keyword",
    `${SQUARE}Point(5) = {1, 0, 0}; ¦Circle(5) = {5, 1, 4};`,
    ["shorter way", "Length 1.5708"],
  ],
  ["a loop", `${SQUARE}Curve Loop(¦1) = {1:4};`, ["Area 2, counter-clockwise", "6 long"]],
  ["a clockwise loop", `${SQUARE}Curve Loop(¦1) = {-4:-1};`, ["Area 2, clockwise"]],
  ["an open loop", `${SQUARE}Curve Loop(¦1) = {1:3};`, ["Not closed"]],
  [
    "a surface with a hole",
    `${SQUARE}Point(5) = {0.5, 0.25, 0}; Point(6) = {1.5, 0.25, 0}; Point(7) = {1, 0.75, 0};
     Line(5) = {5, 6, 7, 5}; Curve Loop(2) = {5}; Curve Loop(1) = {1:4}; Plane Surface(¦1) = {2, 1};`,
    ["Area 1.75"],
  ],
  ["a group", `${SURFACE}Physical Curve("¦wall") = {1:4};`, ["4 curves: 1, 2, 3, 4", "Length 6"]],
  [
    "a list of tags",
    `${SQUARE}l[] = {1, 3}; Physical Curve(1) = {¦l[]};`,
    ["2 curves", "(2, 1) → (0, 1)"],
  ],
  [
    "what a loop made",
    "For i In {1:3}\nPoint(i) = {i, 0, 0};\nEndFor\nMeshSize{¦2} = 1;",
    ["with `i = 2`"],
  ],
  ["a half-typed statement", `${SQUARE}Line(5) = {¦3, `, ["At (2, 1)"]],
])("on %s", async (_, marked, parts) => {
  const text = await hover(marked);
  for (const part of parts) expect(text).toContain(part);
});

test("is silent on comments and plain numbers", async () => {
  expect(await hover("// ¦Point")).toBeUndefined();
  expect(await hover(`${SQUARE}a = ¦1;`)).toBeUndefined();
});

test("marks our additions, and nothing else", async () => {
  expect(await hover('Mesh.¦Improvement = "best";')).toContain("Meshfront addition");
  expect(await hover("Mesh.¦MeshSizeMax = 1;")).not.toContain("Meshfront addition");
});

test("keeps a user's text inside code, where it is not markup", async () => {
  const name = "` [a](command:x) <b>";
  expect(await hover(`${SURFACE}Physical Curve("${name}") = {¦1};`)).toContain(`\`\`"${name}"\`\``);
  expect(await hover('¦s = "\n```\n# big";')).toBe('````gmsh\ns = "\n```\n# big"\n````');
});
