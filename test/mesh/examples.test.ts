import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { meshModel } from "../../extension/engine";
import { analysisOf } from "./support";
import { expectValid } from "./validate";

const FOLDER = new URL("../../examples/", import.meta.url);
const TRIANGLES = { "four-element.geo": 41_781 };

test.each(readdirSync(FOLDER).filter((name) => name.endsWith(".geo")))(
  "%s has no diagnostic, and meshes validly",
  (name) => {
    const { model, diagnostics } = analysisOf(readFileSync(new URL(name, FOLDER), "utf8"));
    const { mesh, diagnostics: later } = meshModel(model);
    expect([...diagnostics, ...later].map(({ message }) => message)).toEqual([]);
    expectValid(model, mesh!, { delaunay: model.options.algorithm !== "kucwaj" });
    if (name in TRIANGLES) expect(mesh!.triangles.length / 3 / TRIANGLES[name]).toBeCloseTo(1, 1);
  },
);
