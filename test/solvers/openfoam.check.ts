import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PLATE, plateFigures, saved } from "../formats/support";
import { caseText } from "../mesh/support";
import { figures, run } from "./support";

const THICKNESS = 0.1;

test("checkMesh finds the plate's cells, volume, patches and zones", async () => {
  const { mesh, path } = await saved(PLATE, "openfoam");
  const report = run(path, "checkMesh", "-allTopology", "-allGeometry");
  const { nodes, triangles, area, areas } = plateFigures(mesh);
  expect(report).toContain("Mesh OK.");
  expect(report).toContain("Mesh has 2 geometric (non-empty/wedge) directions (1 1 0)");
  expect(figures(report, /points: +(\d+)[^]*?prisms: +(\d+)/)).toEqual([2 * nodes, triangles]);
  expect(figures(report, /Total volume = ([\d.]+)\./)[0]).toBeCloseTo(THICKNESS * area, 12);

  const edges = (...tags) =>
    mesh.curves.reduce((sum, { tag, nodes }) => sum + tags.includes(tag) * (nodes.length - 1), 0);
  const faces = {
    inlet: edges(6),
    outlet: edges(3),
    side_walls: edges(1, 2, 4, 5),
    script_1: edges(8, 9),
    frontAndBack: 2 * triangles,
    interface: edges(7),
  };
  for (const [name, count] of Object.entries(faces)) {
    expect(figures(report, new RegExp(`^ +${name} +(\\d+)`, "m"))).toEqual([count]);
  }
  for (const [name, tag] of Object.entries({ steel: 21, béton: 22 })) {
    const [volume] = figures(report, new RegExp(`^ +${name} +\\d+ +\\d+ +([\\d.]+)`, "m"));
    expect(volume).toBeCloseTo(THICKNESS * areas[tag], 12);
  }
});

const inPlane = (coordinates) => PLATE.replace(/\{([\d.]+), (\d), 0, h/g, `{${coordinates}, h`);

test.for([
  ...["naca0012", "cylinder", "four-element", "perforated"].map((name) => [
    name,
    caseText(`${name}.geo`),
  ]),
  ...["slit", "thin-ring", "size-jump"].map((name) => [name, caseText(`hard/${name}.geo`)]),
  ["a plate without groups", PLATE.replace(/^Physical.*/gm, "")],
  ["a plate in the xz plane", inPlane("$1, 7, $2")],
  ["a plate in the yz plane", inPlane("7, $1, $2")],
])("checkMesh passes %s", async ([, script]) => {
  const { path } = await saved(script, "openfoam");
  expect(run(path, "checkMesh")).toContain("Mesh OK.");
});

test("laplacianFoam conducts heat along the channel, with conditions given by name", async () => {
  const { path } = await saved(caseText("channel.geo"), "openfoam");
  const write = (file, className, body) => {
    const header = `version 2.0; format ascii; class ${className}; object ${file.split("/")[1]};`;
    writeFileSync(join(path, file), `FoamFile { ${header} }\n${body}\n`);
  };
  mkdirSync(join(path, "0"));
  write(
    "0/T",
    "volScalarField",
    `dimensions [0 0 0 1 0 0 0]; internalField uniform 0;
    boundaryField {
      inlet { type fixedValue; value uniform 0; } outlet { type fixedValue; value uniform 3; }
      wall { type zeroGradient; } frontAndBack { type empty; }
    }`,
  );
  write("constant/transportProperties", "dictionary", "DT 1;");
  write(
    "system/fvSchemes",
    "dictionary",
    `ddtSchemes { default steadyState; } gradSchemes { default leastSquares; } divSchemes {}
    laplacianSchemes { default Gauss linear corrected; }`,
  );
  write(
    "system/fvSolution",
    "dictionary",
    `solvers { T { solver PCG; preconditioner DIC; tolerance 1e-12; } }
    SIMPLE { nNonOrthogonalCorrectors 10; }`,
  );
  run(path, "laplacianFoam");
  const [, gradients] = readFileSync(join(path, "1/gradTx"), "utf8").match(/^\(\n([^)]*)\n\)/m);
  for (const gradient of gradients.split("\n")) expect(Number(gradient)).toBeCloseTo(1, 3);
});
