import { expect } from "vitest";
import { test } from "./support/fixture";
import { square } from "./support/geometry";
import type { PreviewPanel } from "./support/preview-panel";

/** Zooms out about a point off centre, and gives the box that the mesh then fills. */
async function moveCamera(preview: PreviewPanel) {
  await expect.poll(() => preview.colouredShare()).toBeGreaterThan(0.4);
  const { x, y } = await preview.box();
  await preview.page.mouse.move(x + 50, y + 50);
  await preview.page.mouse.wheel(0, 240);
  await expect.poll(() => preview.colouredShare()).toBeLessThan(0.3);
  return (await preview.colouredPixels()).box;
}

async function distanceFrom(preview: PreviewPanel, expected: Record<string, number>) {
  const { box } = await preview.colouredPixels();
  return Math.max(...Object.entries(box).map(([side, at]) => Math.abs(at - expected[side])));
}

test("saving an included file re-meshes, and the camera stays put", async ({ workbench }) => {
  await workbench.open("sizes.geo", "h = 0.2;\n");
  await workbench.open("including.geo", square('Include "sizes.geo";'));
  await workbench.page.keyboard.press("ControlOrMeta+k");
  await workbench.page.keyboard.press("v");
  const { preview } = workbench;
  const coarse = await preview.triangleCount();
  const box = await moveCamera(preview);

  await workbench.replaceLineAndSave("sizes.geo", 1, "h = 0.1;");
  await expect.poll(() => preview.triangleCount()).toBeGreaterThan(3 * coarse);
  await expect.poll(() => distanceFrom(preview, box)).toBeLessThanOrEqual(2);

  await preview.frame.getByRole("button", { name: "Fit to view" }).click();
  await expect.poll(() => preview.colouredShare()).toBeGreaterThan(0.4);
});

test("an error dims the last good mesh until it is mended", async ({ workbench }) => {
  await workbench.open("broken.geo", square());
  await workbench.page.locator(".editor-actions [aria-label^='Open Preview to the Side']").click();
  const { preview } = workbench;
  const count = await preview.triangleCount();
  await expect.poll(() => preview.colouredShare()).toBeGreaterThan(0.4);

  await workbench.replaceLineAndSave("broken.geo", 1, "h = misspelt;");
  await expect
    .poll(() => preview.notice.innerText())
    .toMatch(/broken\.geo:1 .*misspelt.*last good mesh/s);
  await expect.poll(() => preview.colouredShare()).toBeLessThan(0.1);
  expect(await preview.triangleCount()).toBe(count);

  await workbench.replaceLineAndSave("broken.geo", 1, "h = 0.25;");
  await preview.notice.waitFor({ state: "hidden" });
  await expect.poll(() => preview.colouredShare()).toBeGreaterThan(0.4);
});

test("the preview comes back after a reload, with camera and overrides", async ({ workbench }) => {
  await workbench.open("restored.geo", square());
  const preview = await workbench.openPreview();
  const coarse = await preview.triangleCount();
  await preview.button("Mesh controls").click();
  await preview.enter("Size factor", "0.5");
  await preview.button("Close").click();
  await expect.poll(() => preview.triangleCount()).toBeGreaterThan(coarse);
  const count = await preview.triangleCount();
  const box = await moveCamera(preview);

  await workbench.reload();
  expect(await preview.triangleCount()).toBe(count);
  await expect.poll(() => distanceFrom(preview, box)).toBeLessThanOrEqual(2);
});

test("a mesh of hundreds of curves reaches the panel", async ({ workbench }) => {
  const polygon = `n = 400;
For i In {1:n}
  Point(i) = {Cos(2 * Pi * i / n), Sin(2 * Pi * i / n), 0, 1};
EndFor
For i In {1:n}
  Line(i) = {i, 1 + i % n};
EndFor
Curve Loop(1) = {1:n};
Plane Surface(1) = {1};
`;
  await workbench.open("polygon.geo", polygon);
  const preview = await workbench.openPreview();
  expect(await preview.triangleCount()).toBeGreaterThan(400);
  await expect.poll(() => preview.colouredShare()).toBeGreaterThan(0.3);
});

test("an include written by another program re-meshes", async ({ workbench }) => {
  await workbench.open("waiting.geo", square('Include "generated.geo";'));
  const preview = await workbench.openPreview();
  await expect.poll(() => preview.notice.innerText()).toContain("generated.geo");

  workbench.write("generated.geo", "h = 0.2;\n");
  expect(await preview.triangleCount()).toBeGreaterThan(0);
  await preview.notice.waitFor({ state: "hidden" });
});

test("it follows the editor until it is locked, and survives being hidden", async ({
  workbench,
}) => {
  await workbench.open("first.geo", square());
  const preview = await workbench.openPreview();
  const coarse = await preview.triangleCount();
  await workbench.open("second.geo", square("h = 0.1;"));
  await expect.poll(() => preview.triangleCount()).toBeGreaterThan(3 * coarse);
  const fine = await preview.triangleCount();

  await workbench.run("Meshfront: Lock Preview to Its File");
  await workbench.open("first.geo");
  const tab = workbench.page.locator(".tab", { hasText: "[Preview] second.geo" });
  await tab.click();
  await workbench.run("File: New Untitled Text File");
  await workbench.page.locator("iframe.webview").waitFor({ state: "hidden" });
  await tab.click();
  expect(await preview.triangleCount()).toBe(fine);
  await expect.poll(() => preview.colouredShare()).toBeGreaterThan(0.4);
});

test("settings choose when it meshes, and past what size it asks", async ({ workbench }) => {
  await workbench.configure({
    "meshfront.preview.remesh": "onType",
    "meshfront.preview.askAboveTriangles": 500,
  });
  await workbench.open("typed.geo", square());
  const preview = await workbench.openPreview();
  await preview.triangleCount();
  await workbench.replaceLine("typed.geo", 1, 'h = 0.05; Printf("h is %g", h);');
  await preview.button("Mesh Anyway").click();
  const fine = await preview.triangleCount();
  expect(fine).toBeGreaterThan(500);

  await workbench.configure({ "meshfront.preview.remesh": "manual" });
  await workbench.open("typed.geo");
  await workbench.save();
  await workbench.run("Meshfront: Show Output");
  await workbench.page.locator(".panel .view-line", { hasText: "h is 0.05" }).waitFor();
  await workbench.run("View: Toggle Panel Visibility");
  await workbench.replaceLineAndSave("typed.geo", 1, "h = 0.25;");
  await preview.button("Re-mesh").waitFor();
  expect(await preview.triangleCount()).toBe(fine);
  await preview.button("Re-mesh").click();
  await expect.poll(() => preview.triangleCount()).toBeLessThan(100);
  await workbench.configure({});
});
