import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { expect } from "vitest";
import { requireTool } from "../support/tools";
import { test } from "./support/fixture";
import { square } from "./support/geometry";

const READ_WITH_MESHIO = `
import json, sys, meshio
mesh = meshio.read(sys.argv[1], "gmsh")
print(json.dumps({"triangles": len(mesh.cells_dict["triangle"]), "names": sorted(mesh.field_data)}))
`;

function readWithMeshio(python: string, path: string) {
  return JSON.parse(execFileSync(python, ["-c", READ_WITH_MESHIO, path], { encoding: "utf8" }));
}

test("faults show in Problems, on their lines", async ({ workbench }) => {
  await workbench.open("bow-tie.geo", square("h = 0.2;", ["0, 0", "1, 0", "0, 1", "1, 1"]));
  await workbench.run("View: Focus Problems (Errors, Warnings, Infos)");
  await expect
    .poll(() => workbench.problems())
    .toContainEqual(expect.stringMatching(/^Error.*\(0\.5, 0\.5\).* at line 7 /));

  await workbench.open("clockwise.geo", square("h = 0.2;", ["0, 0", "0, 1", "1, 1", "1, 0"]));
  await expect
    .poll(() => workbench.problems())
    .toContainEqual(expect.stringMatching(/^Warning.*clockwise.* at line 7 /));
  await workbench.run("View: Toggle Panel Visibility");
});

test("a file is previewed, refined and exported", async ({ workbench, skip }) => {
  await workbench.open("plate.geo", square());
  const preview = await workbench.openPreview();
  const coarse = await preview.triangleCount();
  await expect.poll(async () => (await preview.colouredPixels()).share).toBeGreaterThan(0.4);
  expect((await preview.colouredPixels()).colours.size).toBeGreaterThan(20);

  await workbench.replaceLineAndSave("plate.geo", 1, "h = 0.05;");
  await expect.poll(() => preview.triangleCount()).toBeGreaterThan(10 * coarse);
  const fine = await preview.triangleCount();
  expect(
    workbench.errors.filter((error) => /webview\.(js|css)|THREE|Content Security/.test(error)),
  ).toEqual([]);

  await workbench.closeEditors();
  await workbench.open("plate.geo");
  await workbench.run("Meshfront: Export Mesh…");
  await workbench.pick("GetDP", "Gmsh MSH 2.2");
  await workbench.saveAs("plate.msh");
  await expect
    .poll(() => workbench.notifications())
    .toContainEqual(
      expect.stringContaining(`Exported ${fine.toLocaleString("en")} triangles to plate.msh`),
    );

  const [exported, rewritten] = [workbench.path("plate.msh"), workbench.path("by-gmsh.msh")];
  expect(readFileSync(exported, "utf8")).toMatch(/^\$MeshFormat\n2\.2 /);
  const python = requireTool("meshio", { skip });
  const expected = { triangles: fine, names: ["plate", "wall"] };
  expect(readWithMeshio(python, exported)).toEqual(expected);
  execFileSync(requireTool("gmsh", { skip }), [exported, "-save", "-o", rewritten]);
  expect(readWithMeshio(python, rewritten)).toEqual(expected);
});

test("a faulty file is not exported, and the user is told why", async ({ workbench }) => {
  await workbench.open("faulty.geo", square("h = coarse;"));
  await workbench.run("Meshfront: Export Mesh…");
  await workbench.pick("GetDP", "Gmsh MSH 2.2");
  await workbench.saveAs("faulty.msh");
  await expect
    .poll(() => workbench.notifications())
    .toContainEqual(expect.stringMatching(/Nothing was exported\. faulty\.geo:1: .*coarse/));
  expect(existsSync(workbench.path("faulty.msh"))).toBe(false);
});
