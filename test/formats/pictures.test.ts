import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { exported, HOSTILE, PLATE } from "./support";

test("a PNG shows the domain in colour, its hole in white, and named curves as its note says", async () => {
  const { bytes, notes } = await exported(PLATE, "png");
  const { width, height, data } = PNG.sync.read(bytes["out"]);
  expect([width, height]).toEqual([1600, 824]);
  const at = (x, y) => {
    const offset = 4 * (Math.round(800 - 388 * y) * width + Math.round(24 + 388 * x));
    return [...data.subarray(offset, offset + 3)];
  };
  expect(at(1, 1)).toEqual([255, 255, 255]);
  for (let x = 0.05; x < 1.95; x += 0.01) expect(at(x, 0.2)[2]).toBeLessThan(150);
  expect(notes).toEqual([expect.stringContaining('"inlet" is red')]);
  expect(at(0, 1)).toEqual([0xe6, 0x19, 0x4b]);
});

test("an SVG draws each triangle once, and names stay text in its legend", async () => {
  const { text, mesh } = await exported(PLATE, "svg");
  const triangles = text["out"].match(/M(\d+ ){5}\d+z/g);
  expect(new Set(triangles).size).toBe(mesh.triangles.length / 3);
  expect(triangles.length).toBe(mesh.triangles.length / 3);
  expect(text["out"]).toContain(">&lt;/script&gt;&quot;$1\\</text>");
  expect(text["out"]).not.toContain(HOSTILE);
});
