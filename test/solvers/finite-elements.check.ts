import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { loadInPython, nearly, PLATE, plateFigures, plateOfOrder, saved } from "../formats/support";
import { caseText } from "../mesh/support";
import { figures, PYTHON, run } from "./support";

test.for(["freefem", "medit"])("FreeFEM integrates over each group of %s", async (format) => {
  const { mesh, folder, path } = await saved(PLATE, format);
  const { nodes, triangles, area, lengths, areas } = plateFigures(mesh);
  const integrals = [
    ...Object.keys(lengths).map((tag) => `int1d(Th, ${tag})(1.)`),
    ...Object.keys(areas).map((tag) => `int2d(Th, ${tag})(1.)`),
    "int1d(Th, 11, 12, 13, 14)(x * N.x)",
  ];
  writeFileSync(
    join(folder, "load.edp"),
    `mesh Th = readmesh("${basename(path)}"); cout.precision(15);
    cout << "found " << Th.nv << " " << Th.nt ${integrals.map((each) => `<< " " << ${each}`).join(" ")} << endl;`,
  );
  const [, found] = run(folder, "FreeFem++-nw", "-v", "0", "load.edp").match(/^found (.*)/m);
  const expected = [nodes, triangles, ...Object.values(lengths), ...Object.values(areas), area];
  expect(found.split(" ").map(Number)).toEqual(expected.map((each) => expect.closeTo(each, 7)));
});

test.for([1, 2])("DOLFINx integrates over each tag at order %i", async (order) => {
  const { mesh, path } = await saved(plateOfOrder(order), "xdmf");
  const { nodes, triangles, lengths, areas } = plateFigures(mesh, order);
  const [loaded] = loadInPython(PYTHON, "dolfinx", [path]);
  const curved = order === 2 ? { 14: expect.closeTo(Math.PI, 3) } : {};
  expect(loaded).toEqual({
    nodes,
    triangles,
    measures: { ...nearly({ ...lengths, ...areas }), ...curved },
  });
});

/** Under a pull of 1 the stretch of the channel is 3 / E, less the square of ν in plane strain. */
test.for([
  ["abaqus", 1, 0.003],
  ["abaqus", 2, 0.003],
  ["abaqus-strain", 1, 0.003 * (1 - 0.25 ** 2)],
  ["abaqus-strain", 2, 0.003 * (1 - 0.25 ** 2)],
])("CalculiX stretches a bar from %s at order %i", async ([format, order, stretch]) => {
  const script = `${caseText("channel.geo")}Physical Point("corner") = {1};
    Mesh.MeshSizeFactor = 4; Mesh.ElementOrder = ${order};`;
  const { folder } = await saved(script, format);
  const job = [
    ...["*INCLUDE, INPUT=out.inp", "*MATERIAL, NAME=M", "*ELASTIC", "1000., .25"],
    ...["*SOLID SECTION, ELSET=fluid, MATERIAL=M", "1.", "*BOUNDARY", "inlet, 1", "corner, 2"],
    ...["*STEP", "*STATIC", "*DSLOAD", "outlet, P, -1.", "*NODE PRINT, NSET=outlet", "U"],
    "*END STEP\n",
  ];
  writeFileSync(join(folder, "job.inp"), job.join("\n"));
  expect(run(folder, "ccx", "job")).not.toMatch(/\*ERROR|\*WARNING/);
  const rows = [...readFileSync(join(folder, "job.dat"), "utf8").matchAll(/^ +\d+ +(\S+)/gm)];
  expect(rows.length).toBeGreaterThan(5 * order);
  for (const [, shift] of rows) expect(Number(shift)).toBeCloseTo(stretch, 8);
});

test("CalculiX takes the plate's awkward names and curved sides", async () => {
  const { mesh, folder } = await saved(plateOfOrder(2), "abaqus");
  const job = [
    ...["*INCLUDE, INPUT=out.inp", "*MATERIAL, NAME=M", "*ELASTIC", "1000., .25"],
    ...["*SOLID SECTION, ELSET=Eall, MATERIAL=M", "1.", "*BOUNDARY", "side_walls, 1, 2"],
    ...["*STEP", "*STATIC", "*DSLOAD", "script_1, P, 1."],
    ...["steel", "beton"].flatMap((set) => [`*EL PRINT, ELSET=${set}, TOTALS=ONLY`, "EVOL"]),
    "*END STEP\n",
  ];
  writeFileSync(join(folder, "job.inp"), job.join("\n"));
  expect(run(folder, "ccx", "job")).not.toMatch(/\*ERROR|\*WARNING/);
  const results = readFileSync(join(folder, "job.dat"), "utf8");
  expect(figures(results, /STEEL.*\s+(\S+)[^]*BETON.*\s+(\S+)/)).toEqual(
    Object.values(plateFigures(mesh, 2).areas).map((area) => expect.closeTo(area, 5)),
  );
});

test("GetDP integrates over each group of msh22", async () => {
  const { mesh, folder } = await saved(PLATE, "msh22");
  const { lengths, areas } = plateFigures(mesh);
  const expected = { ...lengths, ...areas };
  const tags = Object.keys(expected);
  writeFileSync(
    join(folder, "load.pro"),
    `Group { Lines = Region[{11:15}]; Whole = Region[{11:15, 21, 22}]; }
    Jacobian { { Name J; Case { { Region Lines; Jacobian Sur; } { Region All; Jacobian Vol; } } } }
    Integration { { Name I; Case { { Type Gauss; Case {
      { GeoElement Line; NumberOfPoints 1; } { GeoElement Triangle; NumberOfPoints 1; } } } } } }
    FunctionSpace { { Name H; Type Form0; BasisFunction {
      { Name b; NameOfCoef c; Function BF_Node; Support Whole; Entity NodesOf[All]; } } } }
    Formulation { { Name F; Type FemEquation; Quantity { { Name u; Type Local; NameOfSpace H; } }
      Equation { Integral { [Dof{u}, {u}]; In Whole; Jacobian J; Integration I; } } } }
    Resolution { { Name R; System { { Name S; NameOfFormulation F; } } Operation { InitSolution[S]; PostOperation[O]; } } }
    PostProcessing { { Name P; NameOfFormulation F; Quantity {
      { Name size; Value { Integral { [1]; In Whole; Jacobian J; Integration I; } } } } } }
    PostOperation { { Name O; NameOfPostProcessing P; Operation {
      ${tags.map((tag) => `Print[size[Region[${tag}]], OnGlobal, Format Table, File "${tag}.txt"];`).join("\n")}
    } } }`,
  );
  run(folder, "getdp", "load.pro", "-msh", "out.msh", "-solve", "R");
  const sizeOf = (tag) => figures(readFileSync(join(folder, `${tag}.txt`), "utf8"), /0 +(\S+)/)[0];
  expect(Object.fromEntries(tags.map((tag) => [tag, sizeOf(tag)]))).toEqual(nearly(expected));
});
