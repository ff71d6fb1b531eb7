import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { CORNERS, faults, read, SQUARE } from "./script";

function modelOf(script, settings?) {
  const { model, diagnostics } = read(script, settings);
  expect(diagnostics.map(({ message }) => message)).toEqual([]);
  return model;
}

const sample = (name) => readFileSync(new URL(`../cases/${name}`, import.meta.url));

it.each(["square", "channel", "cylinder", "naca0012", "four-element", "perforated"])(
  "reads %s.geo",
  (name) => {
    const model = modelOf(sample(`${name}.geo`), {
      files: { "section.inc": sample("section.inc") },
    });
    expect(model.surfaces.size).toBe(1);
  },
);

describe("curves", () => {
  const points = `${CORNERS} Point(5) = {-1, 0, 0}; Point(6) = {2, 0, 0};`;
  const root = Math.SQRT1_2;

  it.each([
    ["Line(1) = {1, 3};", 0.5, 0.5],
    ["Line(1) = {1, 2, 3};", 1, 0],
    ["Circle(1) = {2, 1, 4};", root, root],
    ["Circle(1) = {4, 1, 2};", root, root],
    ["Circle(1) = {2, 1, 5};", 0, 1],
    ["Circle(1) = {5, 1, 2};", 0, -1],
    ["Circle(1) = {2, 1, 5} Plane {0, 0, -1};", 0, -1],
    ["Ellipse(1) = {6, 1, 2, 4};", 2 * root, root],
    ["Ellipse(1) = {4, 1, 6};", 2 * root, root],
    ["Spline(1) = {1, 2, 3};", 1, 0],
    ["BSpline(1) = {1, 2, 3};", 0.75, 0.25],
    ["Bezier(1) = {1, 2, 3, 4};", 0.75, 0.5],
    ["Nurbs(1) = {1, 2, 3} Knots {0, 0, 0, 1, 1, 1} Order 2;", 0.75, 0.25],
  ])("%s has its middle at (%f, %f)", (statement, x, y) => {
    const middle = modelOf(points + statement)
      .curves.get(1)
      .shape.pointAt(0.5);
    expect([middle.x, middle.y]).toEqual([expect.closeTo(x, 12), expect.closeTo(y, 12)]);
  });

  it("takes radii that differ as far as Gmsh does, and still ends on the end point", () => {
    const arc = (radius) => `${CORNERS} Point(5) = {0, ${radius}, 0}; Circle(1) = {2, 1, 5};`;
    expect(modelOf(arc(1.2)).curves.get(1).shape.pointAt(1)).toEqual({ x: 0, y: 1.2 });
    expect(faults(arc(1.3))).toEqual(["bad-arc Circle(1) = {2, 1, 5};"]);
    expect(faults(`SetFactory("OpenCASCADE"); ${arc(1.001)}`)).toHaveLength(1);
  });

  it("fails a curve of no length only if something uses it", () => {
    const severities = (rest) =>
      read(`${CORNERS} Line(1) = {1, 1}; ${rest}`).diagnostics.map(
        ({ code, severity }) => `${severity} ${code}`,
      );
    expect(severities("")).toEqual(["warning degenerate-curve"]);
    expect(severities("Curve Loop(1) = {1};")).toEqual(["error degenerate-curve"]);
  });
});

describe("the plane", () => {
  it("may be any coordinate plane, at any offset", () => {
    const model = modelOf("Point(1) = {0, 3, 0}; Point(2) = {1, 3, 2};");
    expect(model.plane).toEqual({ axes: "xz", offset: 3 });
    expect(model.points.get(2)).toMatchObject({ x: 1, y: 2 });
  });

  it("blames the one point that leaves it", () => {
    expect(faults(SQUARE.replace("{0, 0, 0}", "{0, 0, 0.5}"))).toEqual([
      "not-planar Point(1) = {0, 0, 0.5};",
    ]);
  });
});

it("keeps the signs in a loop, and links entities by reference", () => {
  const model = modelOf(`${SQUARE} Line Loop(0) = {-4:-1}; Ruled Surface(2.7) = {-0};`);
  const [loop] = model.surfaces.get(2).loops;
  expect(loop.curves.map(({ curve, reversed }) => [curve.tag, reversed])).toEqual(
    [4, 3, 2, 1].map((tag) => [tag, true]),
  );
  expect(loop.curves[0].curve.start).toBe(model.points.get(4));
});

it("numbers named groups after the highest tag of any dimension", () => {
  const { physicalGroups } = modelOf(`${SQUARE} Physical Surface("fluid", 7) = {1};
    Physical Line("wall") = {-1, 2, 1}; Physical Curve("wall") += {3}; Physical Curve(8) -= {2};`);
  expect(physicalGroups).toMatchObject([
    { dimension: 1, tag: 8, name: "wall", members: [1, 3] },
    { dimension: 2, tag: 7, name: "fluid", members: [1] },
  ]);
});

it("records fields, options and constraints under their current names", () => {
  const model =
    modelOf(`${SQUARE} Field[1] = Attractor; Field[1].EdgesList = {1:2}; Field[1].NNodesByEdge = 9;
    Background Field = 1; Mesh.CharacteristicLengthMax = 0.5; Mesh.MeshSizeFromPoints = 0;
    Characteristic Length {1} = 0.2; Transfinite Line {-2} = 5 Using Progression 1.5;
    Point(5) = {0.5, 0.5, 0}; Point{5} In Surface{1};`);
  const { type, options } = model.backgroundField;
  expect([type, options.get("CurvesList").value, options.get("Sampling").value]).toEqual([
    "Distance",
    [1, 2],
    9,
  ]);
  expect(model.options).toMatchObject({ sizeMax: 0.5, sizeFromPoints: false });
  expect(model.points.get(1).size).toBe(0.2);
  expect(model.curves.get(2).transfinite).toMatchObject({
    nodeCount: 5,
    coefficient: 1.5,
    reversed: true,
  });
  expect(model.surfaces.get(1).embeddedPoints).toEqual([model.points.get(5)]);
});

describe("files as they are saved", () => {
  const text = `// côté\n${SQUARE}Physical Curve("entrée €") = {1};`;
  const wide = Buffer.from(`\uFEFF${text}`, "utf16le");

  it.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${text}`)],
    ["UTF-16LE", wide],
    ["UTF-16LE without a mark", wide.subarray(2)],
    ["UTF-16BE", Buffer.from(wide).swap16()],
    ["Windows-1252", Buffer.from(text.replace("€", "\x80"), "latin1")],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["CR", text.replaceAll("\n", "\r")],
  ])("%s", (_, content) => {
    expect(modelOf(content).physicalGroups).toMatchObject([{ name: "entrée €", members: [1] }]);
  });
});
