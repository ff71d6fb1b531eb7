import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { test } from "./support/fixture";
import { TextEditor } from "./support/text-editor";

const TRIANGLE = `width = 2;
For i In {1:3}
  Point(newp) = {width * Cos(2 * i), Sin(2 * i), 0, 0.25};
EndFor
Line(1) = {1, 2};
Line(2) = {2, 3};
Line(3) = {3, 1};
Curve Loop(1) = {1, 2, 3};
Plane Surface(1) = {1};
`;

/** Inlay hints show that the server has run the file. */
async function openTriangle(workbench, name) {
  await workbench.open(name, TRIANGLE);
  const editor = new TextEditor(workbench.page);
  await expect.poll(async () => (await editor.lines())[2]).toContain("newp = 1, 2, 3");
  return editor;
}

async function save(workbench, name) {
  await workbench.page.locator(".tab.active.dirty").waitFor();
  await workbench.page.keyboard.press("ControlOrMeta+s");
  await workbench.page.locator(".tab.dirty").waitFor({ state: "detached" });
  return readFileSync(workbench.path(name), "utf8");
}

test("a tag in a loop has a hover, and leads to its line", async ({ workbench }) => {
  const editor = await openTriangle(workbench, "jump.geo");
  await editor.moveTo(8, 24);
  await editor.showHover();
  await expect
    .poll(() => editor.hover.allInnerTexts())
    .toEqual([expect.stringMatching(/Curve 3[^]*Length 2\.998/)]);
  await workbench.page.keyboard.press("F12");
  await expect.poll(() => editor.caret()).toBe("Ln 7, Col 6");
});

test("completion offers computed points with their coordinates", async ({ workbench }) => {
  const editor = await openTriangle(workbench, "complete.geo");
  await editor.moveTo(10, 1);
  await workbench.page.keyboard.type("Line(4) = {1, ");
  const third = editor.suggestions.filter({ hasText: "(1.92034, -0.279415)" });
  await third.waitFor();
  await third.click();
  expect(await save(workbench, "complete.geo")).toContain("Line(4) = {1, 3}");
});

test("a fault's code opens its section of the manual, and a quick fix mends it", async ({
  workbench,
}) => {
  const { page } = workbench;
  await workbench.open("fix.geo", TRIANGLE.replace("{width", "{widht"));
  const editor = new TextEditor(page);
  await editor.faultIsMarked();
  await editor.moveTo(3, 19);
  await editor.showHover();
  await editor.hover.getByText("undefined-name").click();
  const manual = page.frameLocator("iframe.webview").frameLocator("#active-frame");
  const heading = manual.getByRole("heading", { name: "undefined-name" });
  const isOnShow = () =>
    heading.evaluate((element) => Math.abs(element.getBoundingClientRect().top) < innerHeight / 2);
  await expect.poll(isOnShow).toBe(true);

  await page.locator(".tab", { hasText: "fix.geo" }).click();
  await editor.moveTo(3, 19);
  await page.keyboard.press("ControlOrMeta+.");
  await editor.actions.filter({ hasText: "Change to 'width'" }).waitFor();
  await page.keyboard.press("Enter");
  expect(await save(workbench, "fix.geo")).toBe(TRIANGLE);
});
