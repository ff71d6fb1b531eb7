import { expect, test } from "vitest";
import { open, SQUARE } from "./marked";

const WHOLE_FILE = { start: { line: 0, character: 0 }, end: { line: 999, character: 0 } };

test("the outline nests blocks, lists a variable once, and gathers long runs", async () => {
  const points = Array.from({ length: 12 }, (_, tag) => `Point(${tag}) = {0, 0, 0};`).join("\n");
  const { ask } = await open(`a = 1; a = 2;
    Macro M
      For i In {1:2}
        Line(newl) = {i, 3};
      EndFor
    Return
    Line(7) = {1,
    ${points}
    Physical Curve("wall") = {1}; Field[1] = Box;`);
  const names = ({ name, children }) => (children ? { [name]: children.map(names) } : name);
  expect((await ask("documentSymbol")).map(names)).toEqual([
    "a",
    { M: [{ "For i In {1:2}": ["Line(newl)"] }] },
    { "Point × 12": Array.from({ length: 12 }, (_, tag) => `Point(${tag})`) },
    'Physical Curve("wall")',
    "Field[1]",
  ]);
});

test("branches, long statements, comments and regions fold", async () => {
  const lines = [
    "// a",
    "// b",
    "// #region",
    "If (1)",
    "a = 1;",
    "Else",
    "b[] = {",
    "1",
    "};",
    "EndIf",
    "// #endregion",
  ];
  const { ask } = await open(lines.join("\n"));
  expect((await ask("foldingRange")).map(({ startLine, endLine }) => [startLine, endLine])).toEqual(
    [
      [0, 1],
      [2, 10],
      [3, 4],
      [5, 8],
      [6, 7],
    ],
  );
});

test("inlay hints show what newp and its kin gave", async () => {
  const { ask } = await open(
    `${SQUARE}c = newl;\nFor i In {1:9}\nPoint(newp) = {i, 5, 0};\nEndFor`,
  );
  const hints = await ask("inlayHint", { range: WHOLE_FILE });
  expect(hints.map(({ position, label }) => [position.line, position.character, label])).toEqual([
    [7, 8, "= 5"],
    [9, 10, "= 5, 6, 7, 8, … 13"],
  ]);
});

test("a file or a selection is formatted with the editor's indent", async () => {
  const { ask, edited } = await open("a=1;\nIf(a)\nb=2;\nEndIf");
  const options = { insertSpaces: true, tabSize: 3 };
  expect(edited(await ask("formatting", { options }))).toBe("a = 1;\nIf (a)\n   b = 2;\nEndIf\n");
  const range = { start: { line: 2, character: 0 }, end: { line: 2, character: 4 } };
  expect(edited(await ask("rangeFormatting", { options, range }))).toBe(
    "a=1;\nIf(a)\n   b = 2;\nEndIf",
  );
});

test("a quick fix is offered on the fault's line, and no other", async () => {
  const fixes = async (marked) => {
    const { ask, applied } = await open(marked);
    const actions = await ask("codeAction", { context: { diagnostics: [] } });
    return actions.map(({ edit }) => applied(edit)["main.geo"]);
  };
  expect(await fixes("width = 1;\n¦a = widht;")).toEqual(["width = 1;\na = width;"]);
  expect(await fixes("¦width = 1;\na = widht;")).toEqual([]);
});
