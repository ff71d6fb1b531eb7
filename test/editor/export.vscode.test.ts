import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { expect } from "vitest";
import { test } from "./support/fixture";
import { square } from "./support/geometry";

const notice = (workbench, pattern) =>
  expect.poll(() => workbench.notifications()).toContainEqual(expect.stringMatching(pattern));

const rows = (workbench) => workbench.page.locator(".quick-input-list .label-name").allInnerTexts();

test("the walkthrough leads from nothing to a first export", async ({ workbench }) => {
  const { page } = workbench;
  await workbench.run("Welcome: Open Walkthrough...");
  await page.getByPlaceholder("Select a walkthrough").fill("Meshfront");
  await page.locator(".quick-input-list").getByText("Get Started with").click();
  await page.getByRole("button", { name: "New Geometry", exact: true }).click();
  await workbench.pick("hole", "Plate with a hole");
  await page.locator(".tab", { hasText: "Preview" }).waitFor();
  await page.locator(".tab.dirty").waitFor();
  await workbench.run("File: Save As...");
  await workbench.saveAs("first.geo");
  await page.locator(".tab", { hasText: "Preview first.geo" }).waitFor();

  await page.getByText("Export it to your solver").click();
  await page.getByRole("button", { name: "Export Mesh", exact: true }).click();
  await workbench.pick("su2", "SU2");
  await workbench.saveAs("first.su2");
  await notice(workbench, /^Exported [\d,]+ triangles to first\.su2\./);
  expect(readFileSync(workbench.path("first.su2"), "utf8")).toContain("MARKER_TAG= hole\n");
});

test("the Explorer exports a case, and Export Again repeats it or is cancelled", async ({
  workbench,
}) => {
  const { page } = workbench;
  const names = square().replace('"wall"', '"[wall](command:workbench.action.quit)"');
  const owners = () => readFileSync(workbench.path("case/constant/polyMesh/owner"), "utf8");
  workbench.write("duct.geo", names);
  mkdirSync(workbench.path("case"));
  await page.locator(".explorer-folders-view").hover();
  await page.getByRole("button", { name: "Refresh Explorer" }).click();
  await page.getByRole("treeitem", { name: "duct.geo" }).click({ button: "right" });
  await page.getByRole("menuitem", { name: "Export Mesh…" }).click({ delay: 200 });
  await workbench.pick("foam", "OpenFOAM polyMesh");
  await workbench.saveAs("case/");
  await notice(workbench, /to case \(11 files\)/);
  expect(await page.locator(".notification-list-item-message a").count()).toBe(0);
  const coarse = owners();

  await workbench.open("duct.geo", square("h = 0.05;"));
  await workbench.run("Meshfront: Export Again");
  await expect.poll(() => owners().length).toBeGreaterThan(10 * coarse.length);
  const fine = owners();

  await workbench.replaceLineAndSave("duct.geo", 1, "h = 0.0007;");
  await workbench.run("Meshfront: Export Again");
  const cancel = page.locator(".notification-toast").getByRole("button", { name: "Cancel" });
  await cancel.click();
  await cancel.waitFor({ state: "detached" });

  await workbench.run("Meshfront: Export Mesh…");
  await expect.poll(async () => (await rows(workbench))[0]).toBe("OpenFOAM polyMesh");
  await page.keyboard.press("Escape");
  expect(owners()).toBe(fine);
  expect(readdirSync(workbench.path("case/constant/polyMesh")).length).toBe(8);
  expect(existsSync(workbench.path("case/system/controlDict"))).toBe(true);
});
