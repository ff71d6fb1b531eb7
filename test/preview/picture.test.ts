import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { isBlank } from "../../webview/protocol";
import { square } from "../editor/support/geometry";
import { caseText, pictureOf, run, sourcesOf } from "./support";

const BOW_TIE = square("h = 0.2;", ["0, 0", "1, 0", "0, 1", "1, 1"]);

test.each(readdirSync("test/cases/faulty"))("%s gives a picture with its problem", (file) => {
  const { problems } = pictureOf(caseText(`faulty/${file.replace(".geo", "")}`));
  expect(problems.length).toBeGreaterThan(0);
  expect(new Set(problems.map((each) => JSON.stringify(each))).size).toBe(problems.length);
});

test.each(["bow-tie", "open-loop", "hole-outside", "hole-crosses", "spline-curl"])(
  "%s is drawn and marked, but not meshed",
  (name) => {
    const { drawing, meshed, problems } = pictureOf(caseText(`faulty/${name}`));
    expect(drawing.curves.length).toBeGreaterThanOrEqual(4);
    expect(problems[0].marks.length).toBeGreaterThan(0);
    expect(meshed).toBeUndefined();
  },
);

test("a sound surface beside a broken one is meshed", () => {
  const { meshed, problems } = pictureOf(`${BOW_TIE}
    Point(5) = {2, 0, 0, h}; Point(6) = {3, 0, 0, h}; Point(7) = {2, 1, 0, h};
    Line(5) = {5, 6}; Line(6) = {6, 7}; Line(7) = {7, 5};
    Curve Loop(2) = {5:7}; Plane Surface(2) = {2}; Physical Surface("plate") += {2};`);
  expect(problems[0]).toMatchObject({ code: "self-intersection", marks: [{ x: 0.5, y: 0.5 }] });
  expect(meshed.mesh.surfaces.map(({ tag }) => tag)).toEqual([2]);
});

test("geometry with no surface yet is drawn", () => {
  const picture = pictureOf("Point(1) = {0, 0, 0}; Point(2) = {1, 2, 0}; Line(1) = {1, 2};");
  expect([...picture.drawing.curves[0].path]).toEqual([0, 0, 1, 2]);
  expect(picture.problems.map(({ code }) => code)).toEqual(["no-surface"]);
});

test("only a fault that leaves nothing keeps the older picture on show", () => {
  expect(isBlank(pictureOf(square("h = misspelt;")))).toBe(true);
  expect(isBlank(pictureOf(""))).toBe(false);
  expect(isBlank(pictureOf(BOW_TIE))).toBe(false);
});

test("a mesh past the size allowed is withheld, with an estimate", () => {
  const sources = sourcesOf(square("h = 0.02;"));
  const count = run(sources).picture.meshed.mesh.triangles.length / 3;
  for (const allowed of [100, count - 1]) {
    const { meshed, withheldTriangles } = run(sources, allowed).picture;
    expect(meshed).toBeUndefined();
    expect(withheldTriangles / count).toBeCloseTo(1, 0);
  }
});

test("a snapshot gives the same mesh after its files have changed", () => {
  const folder = mkdtempSync(join(tmpdir(), "meshfront-snapshot-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, "main.geo");
  writeFileSync(path, square('Include "size.geo";'));
  writeFileSync(join(folder, "size.geo"), "h = 0.2;");
  const overrides = { algorithm: "ruppert", sizeFactor: 0.5 };
  const { picture, snapshot } = run({ path, unsaved: new Map(), overrides });

  writeFileSync(path, "");
  writeFileSync(join(folder, "size.geo"), "h = 0.4;");
  expect(run(snapshot).picture.meshed.mesh).toEqual(picture.meshed.mesh);
});
