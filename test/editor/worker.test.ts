import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { MeshWorker } from "../../extension/host/worker/client";
import { square } from "./support/geometry";

let worker: MeshWorker;
let folder: string;

beforeEach(() => {
  worker = new MeshWorker(resolve("dist/worker.js"));
  folder = mkdtempSync(join(tmpdir(), "meshfront-worker-"));
});

afterEach(() => {
  worker.dispose();
  rmSync(folder, { recursive: true });
});

function sourcesOf(text: string, confinedTo?: string[]) {
  const path = join(folder, "unsaved.geo");
  return { path, unsaved: new Map([[path, text]]), confinedTo };
}

const ignore = () => {};

function preview(sources, onEvent = ignore) {
  return worker.run("preview", { sources, mostTriangles: Infinity }, onEvent);
}

test("a newer job cancels the one under way", async () => {
  let newer;
  const older = preview(sourcesOf(square("h = 0.002;")), (event) => {
    if (event.type === "progress") newer ??= preview(sourcesOf(square()));
  });
  expect(await older).toBeUndefined();
  expect((await newer).picture.meshed.mesh.triangles.length / 3).toBeLessThan(100);
});

test("an include that is missing is still reported, to be watched", async () => {
  const events = [];
  const sources = sourcesOf(square('Include "later.geo";'));
  const { meshed, problems } = (await preview(sources, (event) => events.push(event))).picture;
  expect(meshed).toBeUndefined();
  expect(problems[0]).toMatchObject({ severity: "error", location: { start: { line: 1 } } });
  expect(events[0].paths).toContain(join(folder, "later.geo"));
});

test("an untrusted file cannot include one from outside its folders", async () => {
  writeFileSync(join(folder, "sizes.geo"), "h = 0.2;\n");
  const run = async (confinedTo) =>
    (await preview(sourcesOf(square('Include "sizes.geo";'), confinedTo))).picture;
  expect((await run([folder])).problems).toEqual([]);
  expect((await run([join(folder, "inner")])).problems[0].message).toContain("not trusted");
});

test.each([
  ["meshing", 0],
  ["writing", 0.75],
])("an export cancelled while %s leaves the old file and no other", async (_stage, fraction) => {
  const path = join(folder, "old.msh");
  writeFileSync(path, "old");
  const request = { sources: sourcesOf(square("h = 0.003;")), format: "msh22", path } as const;
  const result = await worker.run("export", request, (event) => {
    if (event.type === "progress" && event.fraction > fraction) worker.cancel();
  });
  expect(result).toBeUndefined();
  expect(readdirSync(folder)).toEqual(["old.msh"]);
  expect(readFileSync(path, "utf8")).toBe("old");
});
