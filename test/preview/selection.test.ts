import fc from "fast-check";
import { expect, test } from "vitest";
import { matchLine } from "../../extension/host/preview/match-line";
import { pick, triangleHit } from "../../webview/scene/pick";
import { tagsAtCursor } from "../../webview/scene/selection";
import { square } from "../editor/support/geometry";
import { caseText, figureOf, PATH, pictureOf } from "./support";

const SCRIPT = `Macro Corner
  Point(newp) = {x, y, 0};
Return
For i In {0:3}
  x = i == 1 || i == 2; y = i > 1;
  Call Corner;
EndFor
Line(1) = {1, 2}; Line(2) = {2, 3};
Include "rest.geo";
Curve Loop(1) = {1:4};
Plane Surface(1) = {1};
Physical Curve("sides") = {2, 4};
Transfinite Curve{1, 3} = 5;

`;
const includes = { "rest.geo": "Line(3) = {3, 4};\nLine(4) = {4, 1};" };
const { drawing } = pictureOf(SCRIPT, { includes });

test.each([
  ["a macro's statement", 2, 5, { points: [1, 2, 3, 4] }],
  ["a call", 6, 3, { points: [1, 2, 3, 4] }],
  ["the second statement of a line", 8, 20, { curves: [2] }],
  ["an include", 9, 1, { curves: [3, 4] }],
  ["a loop of curves", 10, 1, { curves: [1, 2, 3, 4] }],
  ["a surface", 11, 1, { surfaces: [1] }],
  ["a physical group", 12, 1, { curves: [2, 4] }],
  ["a statement that only names curves", 13, 1, { curves: [1, 3] }],
  ["a blank line", 14, 1, {}],
])("the cursor on %s lights its entities", (_place, line, column, expected) => {
  const tags = tagsAtCursor(drawing.statements, { path: PATH, line, column });
  expect(tags).toEqual({ points: [], curves: [], surfaces: [], fields: [], ...expected });
});

test("an entity leads to the statement that made it, in whatever file", () => {
  const locationOf = ({ statement }) => drawing.statements[statement].location;
  expect(locationOf(drawing.points[2])).toMatchObject({ path: PATH, start: { line: 2 } });
  expect(locationOf(drawing.curves[3])).toMatchObject({
    path: expect.stringContaining("rest.geo"),
    start: { line: 2 },
  });
});

test("a point is picked before a curve, and a curve before a surface", () => {
  const figure = figureOf(square());
  const entityAt = (x, y) => pick(figure, { x, y }, 100).entity;
  expect(entityAt(0.98, 0.02)).toMatchObject({ kind: "points", tag: 2 });
  expect(entityAt(1.02, 0.5)).toMatchObject({ kind: "curves", tag: 2 });
  expect(entityAt(0.9, 0.5)).toMatchObject({ kind: "surfaces", tag: 1 });
  expect(entityAt(1.1, 0.5)).toBeUndefined();
});

test("a surface that could not be meshed is picked too", () => {
  const figure = figureOf(square("h = 0.2;", ["0, 0", "1, 0", "0, 1", "1, 1"]));
  expect(pick(figure, { x: 0.5, y: 0.2 }, 100).entity).toMatchObject({ kind: "surfaces" });
  expect(pick(figure, { x: 0.2, y: 0.5 }, 100).entity).toBeUndefined();
});

test.each([
  ["sizes over seven decades", caseText("hard/seven-decades")],
  ["map coordinates", caseText("hard/map-coordinates")],
  ["more triangles than one tree holds", square("h = 0.007;")],
])("triangles are found at their centroids, with %s", (_kind, text) => {
  const figure = figureOf(text);
  const count = figure.mesh.triangles.length / 3;
  for (let triangle = count - 1; triangle >= 0; triangle -= Math.ceil(count / 2000)) {
    expect(figure.finder.find(triangleHit(figure, figure.mesh, triangle).place)).toBe(triangle);
  }
});

test("a line is found again after others are added and removed", () => {
  const fates = fc.array(fc.constantFrom("kept", "added", "removed"), { maxLength: 30 });
  const property = fc.property(fates, (lines) => {
    const without = (fate) =>
      lines.map((each, at) => `${each} ${at}`).filter((line) => !line.startsWith(fate));
    const [before, after] = [without("added"), without("removed")];
    before.forEach((line, at) => {
      if (!line.startsWith("kept")) return;
      expect(after[matchLine(at + 1, before.join("\r\n"), after.join("\n")) - 1]).toBe(line);
    });
  });
  fc.assert(property, { seed: 7 });
});
