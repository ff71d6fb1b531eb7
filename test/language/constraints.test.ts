import { describe, expect, it } from "vitest";
import { exported } from "../formats/support";
import { meshOf } from "../mesh/support";
import { expectValid } from "../mesh/validate";
import { cleanModel, faults, near, nodesOn, read, SQUARE } from "./script";

describe("Transfinite Surface", () => {
  it.each([
    ["", "left"],
    ["Right", "right"],
    ["Alternate", "alternate-right"],
    ["AlternateLeft", "alternate-left"],
  ])("takes corners and the diagonals '%s'", (written, diagonals) => {
    const { surfaces } = cleanModel(`${SQUARE} Transfinite Surface{1} = {2, 3, 4, 1} ${written};`);
    const corners = [2, 3, 4, 1].map((tag) => ({ tag }));
    expect(surfaces.get(1).transfinite).toMatchObject({ corners, diagonals });
  });

  it("shares its nodes with the surface beside it", () => {
    const { model, mesh } = meshOf(`${SQUARE} Transfinite Curve{:} = 5; Transfinite Surface "*";
      Extrude {1, 0, 0} { Curve{2}; }`);
    expectValid(model, mesh, { delaunay: false });
    expect(mesh.surfaces[0].triangleCount).toBe(32);
  });
});

describe("Periodic Curve", () => {
  const GRADED = `${SQUARE} MeshSize{:} = 0.3; MeshSize{1} = 0.02;`;

  it.each([
    ["{2} = {-4}", 2, 4, ([, y]) => [1, y]],
    ["{2} = {4} Translate {1, 0, 0}", 2, 4, ([, y]) => [1, y]],
    ["{4} = {1} Rotate {{0, 0, 1}, {0, 0, 0}, Pi / 2}", 4, 1, ([x]) => [0, x]],
    ["{3} = {1} Affine {1, 0, 0, 0, 0, -1, 0, 1, 0, 0, 1, 0}", 3, 1, ([x]) => [x, 1]],
  ])("%s matches the nodes", (pair, copy, master, map) => {
    const { mesh } = meshOf(`${GRADED} Periodic Curve ${pair};`);
    const images = nodesOn(mesh, master).map(map).reverse();
    expect(images.length).toBeGreaterThan(8);
    expect(nodesOn(mesh, copy)).toEqual(images.map((image) => near(image)));
  });

  it("keeps its map", () => {
    const { curves } = cleanModel(`${SQUARE} Periodic Line {2} = {4} Translate {1, 0, 0};`);
    expect(curves.get(2).periodic.affine).toEqual({ xx: 1, xy: 0, yx: 0, yy: 1, dx: 1, dy: 0 });
  });

  it("reaches MSH, but the far side of an extrusion does not", async () => {
    const written = async (script) =>
      Object.values((await exported(script, "msh22")).text).join("");
    expect(await written(`${GRADED} Periodic Curve {2} = {4} Translate {1, 0, 0};`)).toMatch(
      /\$Periodic[^$]*\n1 2 4\n/,
    );
    expect(await written(`${GRADED} Extrude {1, 0, 0} { Curve{2}; Layers{2}; }`)).not.toContain(
      "$Periodic",
    );
  });

  it.each([
    ["{2} = {4} Translate {-1, 0, 0}", "bad-periodicity", "warning"],
    ["{2} = {5}", "bad-periodicity", "warning"],
    ["{2, 3} = {4}", "bad-value", "error"],
    ["{2} = {9}", "undefined-entity", "error"],
  ])("checks %s", (pair, code, severity) => {
    const { diagnostics } = read(`${SQUARE} Line(5) = {1, 3}; Periodic Curve ${pair};`);
    expect(diagnostics).toMatchObject([{ code, severity }]);
  });
});

it.each([
  ["Transfinite Surface{1} = {1, 2};", "bad-value {1, 2}"],
  ["Transfinite Curve{1} = 5 Using Progresion 2;", "bad-value Using Progresion 2"],
  ["Transfinite Curve{1} = 5 Using Beta 1.1;", "unsupported Using Beta 1.1"],
  ["Compound Curve{1, 2};", "unsupported Compound Curve"],
  [
    "Field[1] = BoundaryLayer; Field[1].hwall_n = 1; BoundaryLayer Field = 1;",
    "unsupported BoundaryLayer Field",
  ],
  ['Merge "sizes.pos";', 'unsupported Merge "sizes.pos";'],
  ["Plugin(Crack).Dimension = 1; Plugin(Crack).Run;", "unsupported Plugin"],
  ["Homology(1) {{1}, {}};", "unsupported Homology"],
  ["Struct Part::Plate [ Width 2 ];", "unsupported Struct"],
  ['home = GetEnv("HOME");', "unsupported GetEnv"],
])("%s gives one diagnostic", (statement, expected) => {
  expect(faults(SQUARE + statement)).toEqual([expected]);
});
