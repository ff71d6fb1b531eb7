import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { analyse, meshModel, summariseQuality } from "../../extension/engine";
import { createFileReader } from "../../extension/node/file-reader";

const read = (path) => readFileSync(path, "utf8");
const lesson = read("media/walkthrough/geometry.md")
  .match(/(?<=```gmsh\n)[^`]*/g)
  .join("");

test.for([
  ...readdirSync("media/templates").map((name) => [name, read(`media/templates/${name}`)]),
  ["the walkthrough's file", lesson],
])("%s gives a newcomer a good mesh and no diagnostic", ([, text]) => {
  const { model, diagnostics } = analyse("new.geo", createFileReader({ overlay: () => text }));
  expect(diagnostics.map(({ message }) => message)).toEqual([]);
  expect(summariseQuality(meshModel(model).mesh).minAngle).toBeGreaterThan(25);
});
