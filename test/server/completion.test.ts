import { describe, expect, test } from "vitest";
import { open, SQUARE } from "./marked";

async function offered(marked, triggerCharacter?) {
  const { ask } = await open(marked);
  const context = triggerCharacter && { triggerKind: 2, triggerCharacter };
  // On a busy machine the first answer may come before the script has run.
  let list;
  await expect
    .poll(async () => (list = await ask("completion", { context })).isIncomplete, {
      timeout: 20_000,
    })
    .toBe(false);
  return new Map(list.items.map(({ label, labelDetails }) => [label, labelDetails?.description]));
}

describe("completion", () => {
  test.each([
    ["a statement", "a = 1;\nPla¦", ["Plane Surface", "EndFor", "Mesh.MeshSizeMax", "a"], ["Sqrt"]],
    ["a statement after a header", "If (1) Po¦", ["Point"], ["Sqrt"]],
    ["the rest of a keyword", "Transfinite C¦", ["Curve", "Surface"], ["Point"]],
    ["a value", "a = 1; b = 2 * S¦", ["Sqrt", "Pi", "newp", "a"], ["Plane Surface"]],
    ["a variable that has not run", "Macro M\nwidth = 1; a = w¦", ["width"], []],
    ["an option", "Mesh.¦", ["MeshSizeMax"], ["Tolerance", "Point"]],
    ["a type of field", "Field[1] = ¦", ["Threshold", "Box"], ["Sqrt"]],
    [
      "a field's own options",
      "Field[1] = Box; Field[2] = Min;\nField[1].¦",
      ["VIn"],
      ["FieldsList"],
    ],
    ["those of a computed field", "f = newf; Field[f] = Min;\nField[1].¦", ["FieldsList"], ["VIn"]],
    ["a macro", "Macro Hole\nReturn\na = 1; Call ¦", ["Hole"], ["a"]],
    ["a clause", "Transfinite Curve{1} = 5 Using ¦", ["Progression", "Bump"], ["Sqrt"]],
    ["entities in a block", "Translate {1, 0, 0} { Point{1}; ¦ }", ["Curve", "Duplicata"], ["For"]],
    ["a free tag", `${SQUARE}Line(¦)`, ["5", "newc"], ["4"]],
    ["a factory", 'SetFactory("¦");', ["OpenCASCADE"], ["Point"]],
    ["an option's choices", 'Mesh.Improvement = "¦', ["best"], ["Built-in"]],
    ["a path", { "main.geo": 'Include "lib/¦";', "lib/a.geo": "" }, ["a.geo"], ["main.geo"]],
    [
      "an included name",
      { "main.geo": 'Include "a.geo"; b = ¦', "a.geo": "far = 1;" },
      ["far"],
      [],
    ],
  ])("offers %s", async (_, marked, wanted, unwanted) => {
    const labels = [...(await offered(marked)).keys()];
    expect(labels).toEqual(expect.arrayContaining(wanted));
    expect(labels.filter((label) => unwanted.includes(label))).toEqual([]);
  });

  test.each([
    ["Line(5) = {1, ¦", "(2, 1)"],
    ["Spline(5) = {1:¦};\nPoint(7) = {0, 0, 0};", "(2, 1)"],
    ["Curve Loop(1) = {1, -¦", "line (2, 1) → (0, 1)"],
    ['Physical Line("a") += {¦}', "line (2, 1) → (0, 1)"],
    ["Extrude {0, 1, 0} { Curve{¦", "line (2, 1) → (0, 1)"],
    ["Field[1] = Distance; Field[1].PointsList = {¦", "(2, 1)"],
    ["Curve Loop(3) = {1:4}; Plane Surface(1) = {¦", "curves 1, 2, 3, 4"],
    ["Field[3] = Box; Background Field = ¦", "Box"],
    ["Point(5) = {¦", undefined],
  ])("describes tag 3 in %j", async (marked, description) => {
    expect((await offered(SQUARE + marked)).get("3")).toBe(description);
  });

  test("offers computed tags and the values of variables", async () => {
    const items = await offered(
      "For i In {1:3}\nPoint(10 * i) = {i / 2, 0, 0};\nEndFor\nLine(1) = {¦",
    );
    expect([items.get("30"), items.get("i")]).toEqual(["(1.5, 0)", "3"]);
  });

  test("opens unasked only where few things may stand, and never in a comment", async () => {
    expect((await offered(`${SQUARE}Line(5) = {1, ¦`, " ")).has("2")).toBe(true);
    expect((await offered(`${SQUARE}Point(5) = {1, ¦`, " ")).size).toBe(0);
    expect((await offered("a = 1.¦", ".")).size).toBe(0);
    expect((await offered("// Poi¦")).size).toBe(0);
  });
});

test.each([
  ["Point(1) = {0, ¦", "y"],
  ["Point(¦", "tag"],
  ["Point(1) = {Atan2(1, ¦), 0, 0};", "x"],
  ["Point(1) = {0, 0, 2 * (1 + ¦", "z"],
  ["Line(1) = {1,\nPoint(2) = {a[1], Max(1, 2), 0, ¦", "size"],
  ["Spline(1) = {1, 2, 3, ¦", "points"],
  ["Rotate {{0, 0, 1}, {0, ¦", "{point}"],
  ["Translate {1, 0, 0} { Curve{¦", "entities"],
  ['Physical Curve("wall", ¦', "tag"],
  ["Point(1) = {0, 0, 0};¦", undefined],
])("signature help in %j marks %s", async (marked, expected) => {
  const help = await (await open(marked)).ask("signatureHelp");
  const { label, parameters } = help?.signatures[0] ?? {};
  expect(label?.slice(...parameters[help.activeParameter].label)).toBe(expected);
});
