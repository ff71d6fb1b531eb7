import { expect } from "vitest";
import { test } from "./support/fixture";
import { square } from "./support/geometry";

async function openStudy(workbench, name, text) {
  await workbench.open(name, text);
  await workbench.run("Meshfront: Study Accuracy");
  const { frame } = workbench.preview;
  return {
    frame,
    status: () => frame.getByRole("status").innerText(),
    column: (place) => frame.locator(`td:nth-of-type(${place})`).allInnerTexts(),
    press: (name) => frame.getByRole("button", { name }).click(),
    async choose(name, option) {
      const list = frame.getByRole("combobox", { name });
      await list.click();
      await list.getByRole("option", { name: option, exact: true }).click();
    },
  };
}

test("a study plots the chosen algorithms, and is there after a reload", async ({ workbench }) => {
  const { frame, status, column, press, choose } = await openStudy(
    workbench,
    "plate.geo",
    square("h = 0.1;"),
  );
  await expect.poll(status).toBe("Poisson at order 2.");
  const markers = frame.getByRole("img", { name: "Discretisation error" }).locator(".marker");
  expect(await markers.count()).toBe(6);

  await choose("Order", "4");
  await frame.getByRole("checkbox", { name: "aflr" }).click();
  const exact = frame.getByRole("textbox");
  await exact.fill("exp(z)");
  await press("Run");
  await frame.getByText("At character 5, 'z' is not known.").waitFor();
  await exact.fill("exp(x) * sin(3 * y)");
  await exact.press("Enter");
  await expect.poll(status).toBe("Poisson at order 4, with u = exp(x) * sin(3 * y).");
  expect(await frame.getByRole("listitem").allInnerTexts()).toEqual(["frontal", "ruppert", "aflr"]);
  const orders = await column(5);
  for (const at of [2, 5, 8]) expect(Number(orders[at])).toBeGreaterThan(3.5);

  // Each level has about four times the triangles, so on log axes the steps are about equal.
  const [first, second, third] = await Promise.all(
    [0, 1, 2].map((at) => markers.nth(at).boundingBox()),
  );
  expect((third.x - second.x) / (second.x - first.x)).toBeCloseTo(1, 0);
  expect((third.y - second.y) / (second.y - first.y)).toBeCloseTo(1, 0);
  expect(third.y).toBeGreaterThan(first.y);
  expect(
    workbench.errors.filter((error) => /study\.(js|css)|Content Security/.test(error)),
  ).toEqual([]);

  await workbench.reload();
  await expect.poll(() => column(5)).toEqual(orders);
  expect(await exact.inputValue()).toBe("exp(x) * sin(3 * y)");
});

test("a study says why it cannot run, and can be cancelled", async ({ workbench }) => {
  const { frame, status, press, choose } = await openStudy(
    workbench,
    "fine.geo",
    square("h = 0.0018;"),
  );
  await frame.getByText("Level 2 would pass the limit").waitFor();
  await choose("Levels", "1");
  await choose("Order", "4");
  await press("Run");
  await frame.locator("progress[value]").waitFor();
  await press("Cancel");
  await expect.poll(status).toBe("Poisson at order 4. Cancelled.");
});
