import { expect } from "vitest";
import { test } from "./support/fixture";
import { square } from "./support/geometry";

const HOSTILE_NAME = `</script><b>"$1\\`;

test("a click reveals the statement, and the cursor lights its entities", async ({ workbench }) => {
  workbench.write(
    "corners.geo",
    `// Tags are computed here.
For i In {0:3}
  Point(10 + i) = {i == 1 || i == 2, i > 1, 0, 0.2};
EndFor
`,
  );
  await workbench.open(
    "linked.geo",
    `Include "corners.geo";
bottom = newc; Line(bottom) = {10, 11};
Line(bottom + 1) = {11, 12};
Line(bottom + 2) = {12, 13}; Line(bottom + 3) = {13, 10};
Curve Loop(1) = {bottom : bottom + 3};
Plane Surface(1) = {1};
`,
  );
  const preview = await workbench.openPreview();
  const count = await preview.triangleCount();

  await workbench.goToLine(3);
  await expect.poll(() => preview.isLitAt(1, 0.2)).toBe(true);
  expect(await preview.isLitAt(0.2, 0)).toBe(false);

  // A line that is not saved yet shifts the text against the picture.
  await workbench.page.keyboard.insertText("// A new line.\n");
  await preview.clickAt(0.4, 0.4);
  await expect.poll(() => workbench.cursor()).toBe("linked.geo:7");
  await preview.clickAt(0.2, 0);
  await expect.poll(() => workbench.cursor()).toBe("linked.geo:2");
  await workbench.open("linked.geo");
  await workbench.save();

  await preview.clickAt(1, 1);
  await expect.poll(() => workbench.cursor()).toBe("corners.geo:3");
  expect(await preview.triangleCount()).toBe(count);
});

test("a broken file is drawn and marked, and its sound surface meshed", async ({ workbench }) => {
  const beside = `
Point(5) = {0.4, 0.8, 0, h}; Point(6) = {0.6, 0.8, 0, h}; Point(7) = {0.5, 0.6, 0, h};
Line(5) = {5, 7}; Line(6) = {7, 6}; Line(7) = {6, 5};
Curve Loop(2) = {5:7}; Plane Surface(2) = {2};
Physical Surface("plate") += {2}; Physical Curve("wall") += {5:7};
`;
  const bowTie = square("h = 0.05;", ["0, 0", "1, 0", "0, 1", "1, 1"]);
  await workbench.open("crossed.geo", bowTie + beside);
  const preview = await workbench.openPreview();
  await expect.poll(() => preview.notice.innerText()).toMatch(/crossed\.geo:7 .*sound surfaces/s);
  expect(await preview.triangleCount()).toBeGreaterThan(5);

  await preview.hoverAt(0.3, 0.3);
  await expect.poll(() => preview.readout.innerText()).toContain("Curve 4");
  await preview.clickAt(0.5, 0.5);
  await expect.poll(() => workbench.cursor()).toBe("crossed.geo:7");
});

test("overrides re-mesh, are exported as shown, and go into the file", async ({ workbench }) => {
  const text = square('DefineConstant[ h = {0.2, Min 0.05, Max 0.5, Name "Size"} ];');
  await workbench.open("varied.geo", text);
  const preview = await workbench.openPreview();
  const coarse = await preview.triangleCount();

  await preview.button("Mesh controls").click();
  await preview.enter("Size", "0.1");
  await expect.poll(() => preview.triangleCount()).toBeGreaterThan(3 * coarse);
  await preview.button("Reset Size").click();
  await expect.poll(() => preview.triangleCount()).toBe(coarse);

  await preview.enter("Size", "0.1");
  await preview.choose("Algorithm", "ruppert");
  await preview.enter("Size factor", "0.5");
  await expect.poll(() => preview.triangleCount()).toBeGreaterThan(12 * coarse);
  const fine = await preview.triangleCount();
  expect(workbench.read("varied.geo")).toBe(text);

  await preview.button("Export mesh").click();
  await workbench.pick("2.2", "Gmsh MSH 2.2");
  await workbench.saveAs("varied.msh");
  await expect
    .poll(() => workbench.notifications())
    .toContainEqual(expect.stringContaining(`${fine.toLocaleString("en")} triangles`));
  await workbench.run("Notifications: Clear All Notifications");

  await preview.button("Write to File").click();
  await expect
    .poll(() => workbench.read("varied.geo"))
    .toMatch(/h = \{0\.1, .*Method = "ruppert";\nMesh\.MeshSizeFactor = 0\.5;\n$/s);
  await preview.button("Reset Size").waitFor({ state: "hidden" });
  await preview.settled();
  expect(await preview.triangleCount()).toBe(fine);
});

test("triangles are described, isolated and ranked; names stay text", async ({ workbench }) => {
  await workbench.open("ranked.geo", square("h = 0.1;").replace('"plate"', `'${HOSTILE_NAME}'`));
  const preview = await workbench.openPreview();
  const count = await preview.triangleCount();
  await expect.poll(() => preview.colouredShare()).toBeGreaterThan(0.4);

  await preview.hoverAt(0.75, 0.25);
  await expect.poll(() => preview.readout.innerText()).toMatch(/Angles.*x\s0\.7[45].*y\s0\.2[45]/s);
  expect(await preview.readout.innerText()).toContain(HOSTILE_NAME);

  await preview.dragOverHistogram(0.01, 0.7);
  const isolated = parseInt(await preview.frame.locator(".caption").innerText());
  expect(isolated).toBeGreaterThan(0);
  expect(isolated).toBeLessThan(count / 2);
  await expect.poll(() => preview.colouredShare()).toBeLessThan(0.3);

  await preview.button("Worst triangle").click();
  const smallest = await preview.frame.locator('[data-figure="angles"]').innerText();
  await preview.frame.getByText(`Worst 1 of 100: ${smallest.split("–")[0]}`).waitFor();

  await preview.choose("Colour by", "Physical group");
  await preview.button(HOSTILE_NAME).waitFor();
  await expect.poll(() => preview.colouredShare()).toBeGreaterThan(0.2);
});

test("two algorithms are compared under one camera", async ({ workbench }) => {
  await workbench.open("compared.geo", square("h = 0.1;"));
  const preview = await workbench.openPreview();
  const count = await preview.triangleCount();
  await preview.button("Compare algorithms").click();
  await preview.choose("Compared mesh's algorithm", "ruppert");
  await preview.settled();
  expect(await preview.triangleCount(1)).not.toBe(count);

  await expect.poll(() => preview.colouredShare(1)).toBeGreaterThan(0.25);
  await preview.view.press("-");
  await preview.view.press("-");
  await expect.poll(() => preview.colouredShare(1)).toBeLessThan(0.15);
});

test("the page draws only on change, frees its textures and outlives its context", async ({
  workbench,
}) => {
  await workbench.open("drawn.geo", square());
  const preview = await workbench.openPreview();
  await expect.poll(() => preview.colouredShare()).toBeGreaterThan(0.4);
  const calls = await preview.countWebGlCalls(["drawArrays", "createTexture", "deleteTexture"]);

  await preview.hoverAt(0.4, 0.4);
  await preview.readout.waitFor();
  expect((await calls()).drawArrays).toBe(0);

  workbench.write("drawn.geo", square("h = 0.1;"));
  await expect.poll(async () => (await calls()).createTexture).toBeGreaterThan(0);
  const { drawArrays, createTexture, deleteTexture } = await calls();
  expect({ drawArrays, deleteTexture }).toEqual({ drawArrays: 1, deleteTexture: createTexture });

  const context = await preview.frame
    .locator("canvas")
    .first()
    .evaluateHandle((canvas) => canvas.getContext("webgl2").getExtension("WEBGL_lose_context"));
  await context.evaluate((extension) => extension.loseContext());
  await preview.frame.getByText("The graphics driver was reset").waitFor();
  await context.evaluate((extension) => extension.restoreContext());
  await preview.frame.getByText("The graphics driver was reset").waitFor({ state: "hidden" });
  await expect.poll(() => preview.colouredShare()).toBeGreaterThan(0.4);

  await preview.view.evaluate(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind) {
      return kind === "webgl2" ? null : getContext.call(this, kind);
    };
  });
  await preview.button("Compare algorithms").click();
  await preview.frame.getByText("WebGL 2 is not available").waitFor();
  expect(await preview.triangleCount(1)).toBeGreaterThan(0);
});

test("errors are computed on request, can be cancelled, and colour the mesh", async ({
  workbench,
}) => {
  await workbench.open("solved.geo", square("h = 0.05;"));
  const preview = await workbench.openPreview();
  await preview.triangleCount();
  await preview.choose("Colour by", "Discretisation error");
  const second = await preview.figure("L2 error");
  await expect.poll(() => preview.colouredShare()).toBeGreaterThan(0.3);

  await preview.choose("Order of the scheme", "order 4");
  await expect.poll(() => preview.figure("L2 error")).toBeLessThan(second / 10);
  await preview.enter("Exact solution", "x * z");
  await preview.frame.getByText("At character 5").waitFor();
  await preview.enter("Exact solution", "x^2 * y");
  await preview.frame.getByText("only rounding is left").waitFor();

  workbench.write("solved.geo", square("h = 0.003;"));
  await expect.poll(() => preview.triangleCount()).toBeGreaterThan(200_000);
  await preview.button("Cancel").click();
  await preview.button("Resume").waitFor();
  await preview.frame.getByText("Not solved yet").waitFor();
});
