import { expect } from "vitest";
import { test } from "./support/fixture";
import { square } from "./support/geometry";
import type { PreviewPanel } from "./support/preview-panel";

const share = async (preview: PreviewPanel) => (await preview.colouredPixels()).share;

/** Zooms out about a point off centre, and gives the box that the mesh then fills. */
async function moveCamera(preview: PreviewPanel) {
  await expect.poll(() => share(preview)).toBeGreaterThan(0.4);
  const { x, y } = await preview.box();
  await preview.page.mouse.move(x + 50, y + 50);
  await preview.page.mouse.wheel(0, 240);
  await expect.poll(() => share(preview)).toBeLessThan(0.3);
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
  await expect.poll(() => share(preview)).toBeGreaterThan(0.4);
});

test("an error dims the last good mesh until it is mended", async ({ workbench }) => {
  await workbench.open("broken.geo", square());
  await workbench.page.locator(".editor-actions [aria-label^='Open Preview to the Side']").click();
  const { preview } = workbench;
  const count = await preview.triangleCount();
  await expect.poll(() => share(preview)).toBeGreaterThan(0.4);

  await workbench.replaceLineAndSave("broken.geo", 1, "h = misspelt;");
  await expect
    .poll(() => preview.notice.innerText())
    .toMatch(/broken\.geo:1 .*misspelt.*last good mesh/s);
  await expect.poll(() => share(preview)).toBeLessThan(0.1);
  expect(await preview.triangleCount()).toBe(count);

  await workbench.replaceLineAndSave("broken.geo", 1, "h = 0.25;");
  await preview.notice.waitFor({ state: "hidden" });
  await expect.poll(() => share(preview)).toBeGreaterThan(0.4);
});

test("the preview comes back after a reload, with its camera", async ({ workbench }) => {
  await workbench.open("restored.geo", square());
  const preview = await workbench.openPreview();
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
  await expect.poll(() => share(preview)).toBeGreaterThan(0.3);
});

test("an include written by another program re-meshes", async ({ workbench }) => {
  await workbench.open("waiting.geo", square('Include "generated.geo";'));
  const preview = await workbench.openPreview();
  await expect.poll(() => preview.notice.innerText()).toContain("generated.geo");

  workbench.write("generated.geo", "h = 0.2;\n");
  expect(await preview.triangleCount()).toBeGreaterThan(0);
  await preview.notice.waitFor({ state: "hidden" });
});
