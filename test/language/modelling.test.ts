import { describe, expect, it } from "vitest";
import { analyse, curveLength } from "../../extension/engine";
import { meshOf } from "../mesh/support";
import { expectValid, meshArea } from "../mesh/validate";
import {
  areasOf,
  cleanModel,
  CORNERS,
  faults,
  near,
  nodesOn,
  OPENCASCADE,
  read,
  SQUARE,
  textAt,
} from "./script";

const QUADRANT = `Point(1) = {0, 0, 0, 0.2}; Point(2) = {1, 0, 0, 0.2}; Point(3) = {0, 1, 0, 0.2};
  Line(1) = {1, 2}; Circle(2) = {2, 1, 3}; Line(3) = {3, 1}; Curve Loop(1) = {1:3}; Plane Surface(1) = {1};`;

function validMesh(script) {
  const { model, mesh } = meshOf(script);
  expectValid(model, mesh, { delaunay: false });
  return mesh;
}

const triangleCount = (mesh) => mesh.triangles.length / 3;
const nodeCount = (mesh) => mesh.coordinates.length / 2;

describe("transforms", () => {
  it("join four turned quadrants into a disk", () => {
    const script = `${QUADRANT} For i In {1:3} Rotate {{0, 0, 1}, {0, 0, 0}, i * Pi / 2} { Duplicata { Surface{1}; } } EndFor`;
    const model = cleanModel(script);
    expect([model.points.size, model.curves.size]).toEqual([5, 8]);
    expect(areasOf(model)).toEqual(near(Array(4).fill(Math.PI / 4)));
    validMesh(script);
  });

  it("leave duplicates alone without Geometry.AutoCoherence, until Coherence", () => {
    const script = `Geometry.AutoCoherence = 0; ${SQUARE} Translate {1, 0, 0} { Duplicata { Surface{1}; } }`;
    expect(cleanModel(script).curves.size).toBe(8);
    expect(cleanModel(`${script} Coherence;`).curves.size).toBe(7);
  });

  it("keep a group's curve when it is merged into another", () => {
    const { physicalGroups } = cleanModel(
      `${SQUARE} Line(9) = {3, 2}; Physical Curve(1) = {9}; Coherence;`,
    );
    expect(physicalGroups[0].members).toEqual([2]);
  });

  it("do not take the two halves of a circle for duplicates", () => {
    const model = cleanModel(`Point(1) = {-1, 0, 0}; Point(2) = {0, 0, 0}; Point(3) = {1, 0, 0};
      Circle(1) = {1, 2, 3}; Circle(2) = {3, 2, 1}; Curve Loop(1) = {1, 2}; Plane Surface(1) = {1}; Coherence;`);
    expect(areasOf(model)).toEqual(near([Math.PI]));
  });

  it("copy grids if Geometry.CopyMeshingMethod is set", () => {
    const mesh =
      validMesh(`Geometry.CopyMeshingMethod = 1; ${SQUARE} Transfinite Curve{:} = 4; Transfinite Surface{1};
      Symmetry {1, 0, 0, 0} { Duplicata { Surface{1}; } }`);
    expect([triangleCount(mesh), nodeCount(mesh)]).toEqual([36, 28]);
  });

  it("stretch an OpenCASCADE disk into an ellipse", () => {
    const model = cleanModel(
      `${OPENCASCADE}Disk(1) = {0, 0, 0, 1}; Dilate {{0, 0, 0}, {3, 2, 1}} { Surface{1}; }`,
    );
    expect(areasOf(model)).toEqual(near([6 * Math.PI]));
  });

  it("may stand a model in another coordinate plane", () => {
    const model = cleanModel(`${QUADRANT} Rotate {{1, 0, 0}, {0, 0, 0}, Pi / 2} { Surface{1}; }`);
    expect(model.plane).toEqual({ axes: "xz", offset: 0 });
    expect(areasOf(model)).toEqual(near([Math.PI / 4]));
  });

  it("trace a copy to its statement and iteration, and a moved shape to where it was drawn", () => {
    const copied = cleanModel(
      `${SQUARE} For i In {1:2} Translate {2 * i, 0, 0} { Duplicata { Curve{1}; } } EndFor`,
    );
    const { range, frame, derived } = copied.curves.get(6).origin;
    expect([textAt(range), frame.label, derived]).toEqual([
      "Duplicata { Curve{1}; }",
      "i = 2",
      true,
    ]);
    const moved = cleanModel(
      `${OPENCASCADE}Disk(1) = {0, 0, 0, 1}; Translate {2, 0, 0} { Surface{1}; }`,
    );
    expect(textAt(moved.curves.get(1).origin.range)).toBe("Disk(1) = {0, 0, 0, 1};");
  });

  it("tell an observer what they define", () => {
    const defined = [];
    const entity = (role, kind, tag, range) =>
      role === "definition" && defined.push(`${kind} ${tag} ${textAt(range)}`);
    read(`${CORNERS} Extrude {0, -1, 0} { Point{2}; }`, { observer: { entity } });
    expect(defined.slice(4)).toEqual(["Point 5 Extrude", "Curve 1 Extrude"]);
  });
});

describe.each([
  ["the built-in factory", ""],
  ["OpenCASCADE", OPENCASCADE],
])("Extrude with %s", (_, factory) => {
  const RADIUS = `${factory}Point(1) = {1, 0, 0}; line() = Extrude {1, 0, 0} { Point{1}; Layers{{1, 2}, {0.5, 1}}; };`;

  it("puts nodes at the heights of its layers", () => {
    const mesh = validMesh(`${RADIUS} Extrude {0, 1, 0} { Curve{line(1)}; Layers{4}; }`);
    expect(nodesOn(mesh, 1).map(([x]) => x)).toEqual(near([1, 1.5, 1.75, 2]));
    expect([triangleCount(mesh), meshArea(mesh)]).toEqual(near([24, 1]));
  });

  it("sweeps a ring in four turns", () => {
    const mesh = validMesh(`${RADIUS} edge = line(1);
      For (1:4) made() = Extrude {{0, 0, 1}, {0, 0, 0}, Pi / 2} { Curve{edge}; Layers{5}; }; edge = made(0); EndFor
      ${factory && "Mesh.MeshSizeMax = 9;"}`);
    expect(triangleCount(mesh)).toBe(120);
    expect(meshArea(mesh)).toBeCloseTo(30 * Math.sin(Math.PI / 10), 9);
  });

  it("meshes freely without layers", () => {
    expect(meshArea(validMesh(`${factory}${SQUARE} Extrude {2, 1, 0} { Curve{2}; }`))).toBeCloseTo(
      3,
      9,
    );
  });
});

describe("Delete", () => {
  it("lets a loop take up a curve that was drawn again", () => {
    const model = cleanModel(`${SQUARE} Delete { Surface{1}; Curve{2}; }
      Point(5) = {2, 0.5, 0}; Line(2) = {2, 5, 3}; Plane Surface(1) = {1};`);
    expect(areasOf(model)).toEqual(near([1.5]));
  });

  it("spares what is in use, and says so", () => {
    const { model, diagnostics } = read(`${SQUARE} Delete { Curve{2}; }`);
    expect(model.curves.size).toBe(4);
    expect(diagnostics).toMatchObject([{ code: "ignored-command", severity: "info" }]);
  });

  it("takes a surface's own curves and points with it when recursive", () => {
    const { points, curves } = cleanModel(
      `${SQUARE} Line(9) = {1, 3}; Recursive Delete { Surface{1}; }`,
    );
    expect([[...points.keys()], [...curves.keys()]]).toEqual([[1, 3], [9]]);
  });

  it("clears models, groups and embeddings", () => {
    for (const clear of ["Delete All;", "Delete Model;", "NewModel;"])
      expect(cleanModel(`${SQUARE} ${clear} ${CORNERS}`).curves.size).toBe(0);
    expect(
      cleanModel(`${SQUARE} Physical Curve(1) = {1}; Delete Physicals;`).physicalGroups,
    ).toEqual([]);
    const { surfaces } = cleanModel(
      `${SQUARE} Point(5) = {0.5, 0.5, 0}; Point{5} In Surface{1}; Delete Embedded { Surface{1}; }`,
    );
    expect(surfaces.get(1).embeddedPoints).toEqual([]);
  });
});

it("splits a curve in the loops and groups that hold it", () => {
  const model =
    cleanModel(`${CORNERS} Line(1) = {1:4, 1}; Curve Loop(1) = {-1}; Plane Surface(1) = {1};
    Physical Curve(1) = {1}; Split Curve {1} Point {2, 4};`);
  expect(areasOf(model)).toEqual(near([1]));
  expect(
    model.physicalGroups[0].members.map((tag) => curveLength(model.curves.get(tag).shape)),
  ).toEqual(near([2, 2]));
});

it("lays a compound spline along other curves", () => {
  const { shape } = cleanModel(`${QUADRANT} Compound Spline(9) = {-2} Using 30;`).curves.get(9);
  expect([shape.pointAt(0).y, curveLength(shape)]).toEqual(near([1, Math.PI / 2], 3));
});

it("lets a loop be shuffled, hold several rings or follow its hole, and counts tags from 0", () => {
  const rings = `${CORNERS} Point(0) = {-2, -1, 0}; Point(5) = {4, -1, 0}; Point(6) = {1, 5, 0};
    Line(0) = {0, 5}; Line(5) = {6, 5}; Line(6) = {6, 0}; Line(1) = {1:4, 1};`;
  for (const surface of [
    "Curve Loop(0) = {6, 1, 0, -5}; Plane Surface(0) = {0};",
    "Curve Loop(1) = {1}; Curve Loop(2) = {-5, 0, 6}; Plane Surface(1) = {1, -2};",
  ])
    expect(meshArea(validMesh(`${rings} ${surface} Transfinite Curve{1} = 5;`))).toBeCloseTo(17, 9);
});

it("notes a surface that Gmsh would turn over", () => {
  const flipped = (script) => cleanModel(script).surfaces.get(1).flipped;
  expect(flipped(SQUARE)).toBe(false);
  expect(flipped(SQUARE.replace("= {1};", "= {-1};"))).toBe(true);
  expect(flipped(`${SQUARE} Physical Surface(1) = {-1};`)).toBe(true);
});

it.each([
  ["Translate {1, 0} { Point{1}; }", "bad-value {1, 0}"],
  ["Rotate {{0, 0, 0}, {0, 0, 0}, 1} { Point{1}; }", "bad-value {{0, 0, 0}, {0, 0, 0}, 1}"],
  ["Translate {1, 0, 0} { Duplicata { Curve{9}; } } Line(8) = {5, 6};", "undefined-entity 9"],
  ["Extrude {1, 0, 0} { Curve{2}; Layers{{1, 2}, {1}}; }", "bad-value {{1, 2}, {1}}"],
  [
    "Extrude {1, 0, 0} { Curve{2}; Layers{2}; Recombine; } Recombine Surface{1};",
    "unsupported Recombine",
  ],
  ["Extrude { Curve{2}; Layers{2}; }", "unsupported Extrude"],
  ["Delete { Point{9}; }", "undefined-entity 9"],
  ["Point{1} In Curve{1};", "bad-value Point{1} In Curve{1};"],
])("%s gives one diagnostic", (statement, expected) => {
  expect(faults(SQUARE + statement)).toEqual([expected]);
});

describe("a model extruded into three dimensions", () => {
  const GROUPS = `Physical Surface("frontAndBack") = {1, made[0]}; Physical Surface("inlet") = {made[5]};
    Physical Surface("rest") = {made[{2:4}]}; Physical Volume("fluid") = {made[1]};`;
  const groupsOf = (model) =>
    model.physicalGroups.map(({ dimension, name, members }) => [dimension, name, members]);

  it.each(["", OPENCASCADE])("gives its base, named after its sides and volumes %s", (factory) => {
    const script = `${factory}${SQUARE} made[] = Extrude {0, 0, 0.1} { Surface{1}; Layers{1}; Recombine; }; ${GROUPS}`;
    const { model, diagnostics } = analyse("a.geo", { read: () => ({ content: script }) });
    expect(diagnostics).toMatchObject([
      { code: "unsupported", severity: "warning", message: /base faces/ },
    ]);
    expect(groupsOf(model)).toEqual([
      [1, "inlet", [4]],
      [1, "rest", [1, 2, 3]],
      [2, "fluid", [1]],
    ]);
    expect(meshArea(validMesh(script))).toBeCloseTo(1, 9);
  });

  it("turns a wedge back into its plane", () => {
    const { model } = read(`${SQUARE} Rotate {{1, 0, 0}, {0, 0, 0}, -0.04} { Surface{1}; }
      Extrude {{1, 0, 0}, {0, 0, 0}, 0.08} { Surface{1}; Layers{1}; }`);
    expect(model.plane).toEqual({ axes: "xy", offset: 0 });
    expect(areasOf(model)).toEqual(near([1]));
  });

  it("keeps cyclic sides periodic", () => {
    const { model } = read(`${SQUARE} made[] = Extrude {0, 0, 1} { Surface{1}; };
      Periodic Surface {made[3]} = {made[5]} Translate {1, 0, 0};`);
    expect(model.curves.get(2).periodic).toMatchObject({ master: { tag: 4 }, reversed: true });
  });
});

it.each([
  [
    "volumes",
    `${SQUARE} Recombine Surface{1}; Surface Loop(1) = {1}; Volume(1) = {1}; Physical Volume(1) = {1};
    Transfinite Volume{1}; Point{1} In Volume{1}; Field[1] = Box;`,
    "unsupported",
  ],
  [
    "solids",
    `${OPENCASCADE}Box(1) = {0, 0, 0, 1, 1, 1}; Sphere(2) = {0, 0, 0, 1};
    v() = BooleanDifference{ Volume{1}; Delete; }{ Volume{2}; Delete; }; Fillet{v()}{1}{0.1}
    Physical Surface("a") = Boundary{ Volume{v()}; }; MeshSize{ PointsOf{ Volume{:}; } } = 0.1;`,
    "unsupported",
  ],
  [
    "an extrusion of a side",
    `${SQUARE} a[] = Extrude {0, 0, 1} { Surface{1}; }; Extrude {0, -1, 0} { Surface{a[2]}; }`,
    "unsupported",
  ],
  [
    "a sphere",
    `${OPENCASCADE}Circle(1) = {0, 0, 0, 1, 0, Pi}; Extrude {{1, 0, 0}, {0, 0, 0}, 2 * Pi} { Curve{1}; }`,
    "unsupported",
  ],
  ["a shell", `${SQUARE} Extrude {0, 0, 1} { Curve{1, 2}; } Recombine Surface{:};`, "not-planar"],
  [
    "a tilted disk",
    `${OPENCASCADE}Disk(1) = {0, 0, 0, 1}; Rotate {{1, 0, 0}, {0, 0, 0}, 1} { Surface{1}; }`,
    "not-planar",
  ],
])("a three-dimensional file with %s gets one notice", (_, content, code) => {
  const { model, diagnostics } = analyse("a.geo", { read: () => ({ content }) });
  expect(diagnostics.map((found) => found.code)).toEqual([code]);
  expect(model.surfaces.size).toBe(0);
});
