import { lstatSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { SourceFile } from "../../extension/engine";
import { exportMesh } from "../../extension/node/export-mesh";
import { scratchFolder } from "../cli/scratch";
import { mesh, modelWith } from "./two-squares";

function setUp() {
  const folder = scratchFolder({ "old.msh": "old", "part.inc": "source", "other.geo": "other" });
  symlinkSync(join(folder, "part.inc"), join(folder, "to-source.msh"));
  symlinkSync(join(folder, "old.msh"), join(folder, "to-old.msh"));
  const model = modelWith({ files: [new SourceFile(join(folder, "part.inc"), "source")] });
  return {
    folder,
    save: (name, more) =>
      exportMesh({ model, mesh, format: "msh22", path: join(folder, name), ...more }),
    contents: () =>
      Object.fromEntries(
        readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]),
      ),
  };
}

test("replaces the file, through a link too, and leaves nothing else", async () => {
  const { folder, save, contents } = setUp();
  const before = contents();
  const progress = [];
  const { files } = await save("to-old.msh", { onProgress: (share) => progress.push(share) });
  expect(files).toEqual([join(folder, "to-old.msh")]);
  expect(lstatSync(files[0]).isSymbolicLink()).toBe(true);
  expect(contents()["old.msh"]).toMatch(/\$EndElements\n$/);
  expect(Object.keys(contents())).toEqual(Object.keys(before));
  expect(progress.at(-1)).toBe(1);
});

test.each([
  ["part.inc", /source file/],
  ["to-source.msh", /source file/],
  ["other.geo", /\.geo file/],
  ["missing/new.msh", /no such file or folder/],
  [".", /it is a folder/],
])("refuses to write %s", async (name, reason) => {
  const { save, contents } = setUp();
  const before = contents();
  await expect(save(name)).rejects.toThrow(reason);
  expect(contents()).toEqual(before);
});

test("a cancelled export leaves the old file whole", async () => {
  const { save, contents } = setUp();
  const before = contents();
  const controller = new AbortController();
  const saving = save("old.msh", {
    signal: controller.signal,
    onProgress: () => controller.abort(),
  });
  await expect(saving).rejects.toMatchObject({ name: "AbortError" });
  expect(contents()).toEqual(before);
});

test("a failure in the last of several files leaves all the old ones", async () => {
  const folder = scratchFolder({ "out.node": "old", "out.poly/kept": "" });
  const request = { model: modelWith(), mesh, format: "triangle", path: join(folder, "out.node") };
  await expect(exportMesh(request)).rejects.toThrow(/out\.poly: it is a folder/);
  expect(readdirSync(folder)).toEqual(["out.node", "out.poly"]);
  expect(readFileSync(request.path, "utf8")).toBe("old");
});

test("an OpenFOAM case keeps its own settings, and a cancelled one leaves no folder", async () => {
  const folder = scratchFolder({ "case/system/controlDict": "mine" });
  const request = { model: modelWith(), mesh, format: "openfoam", path: join(folder, "case") };
  await expect(exportMesh({ ...request, signal: AbortSignal.abort() })).rejects.toThrow();
  expect(readdirSync(request.path)).toEqual(["system"]);
  const { files } = await exportMesh(request);
  expect(files).toContain(join(request.path, "constant/polyMesh/owner"));
  expect(readFileSync(join(request.path, "system/controlDict"), "utf8")).toBe("mine");
});
