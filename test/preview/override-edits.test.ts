import { expect, test } from "vitest";
import { overrideEdits } from "../../extension/host/worker/override-edits";
import { square } from "../editor/support/geometry";
import { PATH, pictureOf, sourcesOf } from "./support";

function written(text, options) {
  const lines = text.split("\n");
  const { edits } = overrideEdits(sourcesOf(text, options));
  const lastFirst = edits.toSorted((a, b) => b.location.start.column - a.location.start.column);
  for (const { location, text: replacement } of lastFirst) {
    const { path, start, end } = location;
    expect(path).toBe(PATH);
    const line = lines[start.line - 1];
    lines[start.line - 1] =
      line.slice(0, start.column - 1) + replacement + line.slice(end.column - 1);
  }
  return lines.join("\n");
}

const includes = { "shared.geo": 'Mesh.MeshSizeFactor = 2; Mesh.Method = "aflr";' };

test.each([
  ["DefineConstant[ h = 0.2 ];", { parameters: { h: 0.15 } }, "[ h = 0.15 ];"],
  ["DefineConstant[ h = {1 / 5, Min 0.1} ];", { parameters: { h: 0.15 } }, "{0.15, Min 0.1}"],
  ['h = DefineNumber[0.2, Name "Size"];', { parameters: { h: 0.15 } }, '[0.15, Name "Size"]'],
  ['DefineConstant[ h = 0.2, s = "a" ];', { parameters: { h: 0.3, s: '"b"' } }, `0.3, s = '"b"'`],
  ["h = 0.2;", { algorithm: "ruppert", optimize: "none" }, 'Mesh.Improvement = "none";\n'],
  ['h = 0.2; Mesh.Method = "aflr";', { algorithm: "ruppert" }, '0.2; Mesh.Method = "ruppert";\n'],
  ["h = 0.2; Mesh.MeshSizeFactor = 2;", { sizeFactor: 0.25 }, "0.2; Mesh.MeshSizeFactor = 0.5;"],
  ["h = 0.2; Mesh.MeshSizeFactor = 10 * h;", { sizeFactor: 0.25 }, "Factor *= 0.25;"],
  ['h = 0.2; Include "shared.geo";', { sizeFactor: 0.25, algorithm: "ruppert" }, "*= 0.25;"],
])("%s takes %j, and then gives the same mesh by itself", (firstLine, overrides, expected) => {
  const text = square(firstLine);
  const edited = written(text, { overrides, includes });
  expect(edited).toContain(expected);
  const shown = pictureOf(text, { overrides, includes }).meshed.mesh;
  expect(shown).not.toEqual(pictureOf(text, { includes }).meshed.mesh);
  expect(pictureOf(edited, { includes }).meshed.mesh).toEqual(shown);
});

test("an option is not swallowed by a comment on the last line", () => {
  const edited = written(`${square()}// The end`, { overrides: { algorithm: "aflr" } });
  expect(pictureOf(edited).choices.algorithm).toBe("aflr");
});

test("a default that several parameters share is left alone", () => {
  const text = "For i In {1:2}\n  DefineConstant[ r~{i} = 1 ];\nEndFor\n";
  const sources = sourcesOf(text, { overrides: { parameters: { r_1: 2 } } });
  expect(overrideEdits(sources)).toEqual({ edits: [], unwritten: ["r_1"] });
});
