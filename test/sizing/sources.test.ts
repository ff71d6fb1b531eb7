/** The papers' sizing sources, each against its formula, and each with every algorithm. */
import { describe, expect, test } from "vitest";
import {
  ALGORITHMS,
  createSizing,
  distance,
  divideCurve,
  summariseQuality,
} from "../../extension/engine";
import { analysisOf, meshOf, modelOf, polygon } from "../mesh/support";
import { expectValid } from "../mesh/validate";

const box = (first: number, left: number, bottom: number, right: number, top: number) =>
  polygon(first, [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ]);
const SQUARE = `${box(1, -2, -2, 2, 2)} Plane Surface(1) = {1};`;
const WING = `${box(1, -2, -2, 2, 2)} Airfoil Loop(2) = {"NACA 0012"}; Plane Surface(1) = {1, 2};`;
const DISK = `${box(1, -2, -2, 2, 2)}
  Point(5) = {0, 0, 0}; Point(6) = {0.2, 0, 0}; Point(7) = {-0.2, 0, 0};
  Circle(5) = {6, 5, 7}; Circle(6) = {7, 5, 6}; Curve Loop(2) = {5, 6}; Plane Surface(1) = {1, 2};`;

/** Fields from 1 upwards, of which the last alone gives the sizes. */
const fields = (...list: [type: string, ...options: string[]][]) =>
  list
    .flatMap(([type, ...options], at) => [
      `Field[${at + 1}] = ${type};`,
      ...options.map((option) => `Field[${at + 1}].${option};`),
    ])
    .concat(`Background Field = ${list.length};`)
    .concat("Mesh.MeshSizeFromPoints = 0; Mesh.MeshSizeExtendFromBoundary = 0;")
    .join("\n");

function sizesOf(text: string) {
  const model = modelOf(text);
  const sizing = createSizing(model);
  const inside = sizing.inSurface(model.surfaces.get(1)!);
  const nodesOn = (tag: number) => {
    const curve = model.curves.get(tag)!;
    return [...divideCurve(curve, sizing, model.options)].map((at) => curve.shape.pointAt(at));
  };
  return {
    at: (x: number, y: number) => (typeof inside === "number" ? inside : inside(x, y)),
    on: (tag: number, parameter: number) => sizing.alongCurve(model.curves.get(tag)!)(parameter),
    nodesOn,
    lengthsOn: (tag: number) =>
      nodesOn(tag).flatMap((node, at, all) => (at > 0 ? distance(all[at - 1], node) : [])),
  };
}

const expectNear = (value: number, wanted: number, share: number) =>
  expect(Math.abs(value / wanted - 1), `${value} for ${wanted}`).toBeLessThan(share);

const SOURCES = {
  Poisson: `${SQUARE} Point(5) = {0.3, 0.1, 0}; ${fields(["Poisson", "PointsList = {1:5}", "PointSizes = {1, 1, 1, 1, 0.01}"])}`,
  InverseDistance: `${DISK} Transfinite Curve{1:4} = 9; Transfinite Curve{5, 6} = 6; ${fields(["InverseDistance"])}`,
  Piecewise: `${SQUARE} ${fields(["MathEval", 'F = "0.3"'], ["Piecewise", 'Condition = "x < 0 && y < 1"', 'F = "0.2 - x / 10"', "Otherwise = 1"])}`,
  FeatureSize: `${DISK} ${fields(["FeatureSize", "Refinement = 4", "Grading = 4"])}`,
  Gradation: `${SQUARE} ${fields(["Ball", "Radius = 0.1", "VIn = 0.02", "VOut = 1"], ["Gradation", "InField = 1", "Grading = 4"])}`,
  TangentTurning: `${WING} ${fields(["TangentTurning", "Angle = 10"])}`,
  AirfoilSpacing: `${WING} ${fields(["AirfoilSpacing", "CurvesList = {Airfoil_2[]}", "BoundaryRefinement = 50", "BoundaryGrading = 4"])}`,
};

describe("Poisson", () => {
  test("holds each source's size, and rises steadily between them", () => {
    const { at } = sizesOf(SOURCES.Poisson);
    expectNear(at(0.3, 0.1), 0.01, 1e-6);
    expectNear(at(2, 2), 1, 1e-6);
    const along = Array.from({ length: 201 }, (_, step) =>
      at(0.3 + 0.0085 * step, 0.1 + 0.0095 * step),
    );
    along.slice(1).forEach((size, step) => {
      expect(size - along[step]).toBeGreaterThan(-1e-6);
      expect(size - along[step]).toBeLessThan(0.03);
    });
  });

  test.each([1, 4])(
    "grows from a source as the distance to the root of an intensity of %d",
    (intensity) => {
      const { at } = sizesOf(`${SOURCES.Poisson} Field[1].Intensity = ${intensity};
      Field[1].PointSizes = {1, 1, 1, 1, 0.0001};`);
      const rise = (radius: number) => at(0.3 + radius, 0.1) - 0.0001;
      // The other sources' pull adds a term in the square of the distance, times its logarithm at 4.
      expectNear(Math.log2(rise(0.04) / rise(0.02)), Math.sqrt(intensity), 0.2);
    },
  );

  test("a curve holds its size all along", () => {
    const { at } =
      sizesOf(`${SOURCES.Poisson} Field[1].CurvesList = {1}; Field[1].CurveSizes = {0.05};
      Field[1].PointsList = {3, 4}; Field[1].PointSizes = {1};`);
    for (const x of [-1.7, 0, 0.9]) expectNear(at(x, -2), 0.05, 1e-6);
    expect(at(0, 1)).toBeGreaterThan(0.3);
  });
});

test("InverseDistance is Kucwaj's equation 6.1, to within a fiftieth", () => {
  const { at, nodesOn } = sizesOf(`${SOURCES.InverseDistance}
    Transfinite Curve{1:4} = 200 Using Progression 1.02; Transfinite Curve{5, 6} = 300;`);
  const segments = [1, 2, 3, 4, 5, 6].map(nodesOn).flatMap((nodes) =>
    nodes.slice(1).map((end, index) => ({
      x: (nodes[index].x + end.x) / 2,
      y: (nodes[index].y + end.y) / 2,
      length: distance(nodes[index], end),
    })),
  );
  for (const place of [
    { x: 0.25, y: 0 },
    { x: 1, y: -1.2 },
    { x: -1.99, y: 1.9 },
  ]) {
    const sum = (term) =>
      segments.reduce((all, each) => all + term(each) / distance(each, place), 0);
    expectNear(at(place.x, place.y), sum(({ length }) => length) / sum(() => 1), 0.02);
  }
});

test("Piecewise holds under its condition and on its entities, and gives way elsewhere", () => {
  const { at } = sizesOf(SOURCES.Piecewise);
  expect([at(-1.5, 0), at(-1.5, 1.5), at(1, 0)]).toEqual(
    [0.35, 0.3, 0.3].map((size) => expect.closeTo(size, 12)),
  );
  const onCurve = sizesOf(`${SOURCES.Piecewise} Field[2].CurvesList = {1};`);
  expect([onCurve.on(1, 0.125), onCurve.on(1, 0.75), onCurve.at(-1.5, 0)]).toEqual(
    [0.35, 0.3, 0.3].map((size) => expect.closeTo(size, 12)),
  );
});

describe("FeatureSize", () => {
  test("is the radius of curvature over R, and grows by 1/G", () => {
    const { at, on } = sizesOf(SOURCES.FeatureSize);
    expectNear(on(5, 0.3), 0.2 / 4, 0.03);
    expectNear(at(0, 0.8), 0.2 / 4 + 0.6 / 4, 0.03);
  });

  test("is the width of a gap over R", () => {
    const { on } =
      sizesOf(`${box(1, -2, -2, 2, 2)} ${box(10, -1, -1.9, 1, 0)} Plane Surface(1) = {1, 10};
      ${fields(["FeatureSize", "Refinement = 2"])}`);
    expectNear(on(1, 0.5), 0.1 / 2, 0.03);
  });

  test("gives a file with no sizes a good mesh in one line", () => {
    const { mesh } = meshOf(`${box(1, -2, -2, 2, 2)} ${box(10, -0.2, -1.98, 0.2, 0)}
      Plane Surface(1) = {1, 10}; Field[1] = FeatureSize; Background Field = 1;`);
    expect(summariseQuality(mesh).minAngle).toBeGreaterThan(35);
  });
});

test("Gradation is the largest size under its input with a slope of 1/G", () => {
  const { at } = sizesOf(SOURCES.Gradation);
  expectNear(at(0, 0.05), 0.02, 1e-9);
  for (const radius of [0.2, 0.7, 1.9])
    expectNear(at(0.6 * radius, 0.8 * radius), 0.02 + (radius - 0.1) / 4, 0.05);
});

test("TangentTurning lets no segment turn much more than its angle, and leaves flat parts long", () => {
  const { nodesOn, lengthsOn } = sizesOf(SOURCES.TangentTurning);
  const headings = nodesOn(6).flatMap((node, at, all) =>
    at > 0 ? (Math.atan2(node.y - all[at - 1].y, node.x - all[at - 1].x) * 180) / Math.PI : [],
  );
  headings
    .slice(1)
    .forEach((heading, at) => expect(Math.abs(heading - headings[at])).toBeLessThan(10.5));
  expect(lengthsOn(6).at(-1)! / lengthsOn(6)[0]).toBeGreaterThan(20);
});

test("AirfoilSpacing is Fan's formula, at both ends of the section", () => {
  const { on, lengthsOn } = sizesOf(SOURCES.AirfoilSpacing);
  const largest = 2.039 / 50;
  expectNear(on(5, 0), largest / 4, 0.02);
  expectNear(on(6, 1), largest / 4, 0.02);
  // Half-way through the ramp, the sine is zero.
  expectNear(on(5, 0.25), (largest + largest / 4) / 2, 0.03);
  expectNear(Math.max(...lengthsOn(5)), largest, 0.04);
  // The nose radius of the section.
  expectNear(on(6, 0), 0.0159, 0.1);
});

test.each([
  ["Poisson", "Field[1].PointSizes = {1, 2};", "bad-value"],
  ["Poisson", "Field[1].PointSizes = {-1};", "bad-size"],
  ["FeatureSize", "Field[1].Refinement = 0;", "bad-value"],
  ["Gradation", "Field[2].Grading = -1;", "bad-value"],
  ["Piecewise", 'Field[2].F = "x";', "bad-size"],
  ["AirfoilSpacing", "Field[1].BoundaryGrading = 0.5;", "bad-value"],
])("%s with %s is an error there", (source, statement, code) => {
  const text = `${SOURCES[source]}\n${statement}`;
  const errors = analysisOf(text).diagnostics.filter(({ severity }) => severity === "error");
  expect(errors.map((error) => error.code)).toEqual([code]);
  expect(errors[0].range.start).toBeGreaterThanOrEqual(text.indexOf(statement));
});

describe.each(Object.entries(SOURCES))("%s", (_, text) => {
  test("sizes the mesh of every algorithm, as one of several fields", () => {
    const last = /Background Field = (\d)/.exec(text)![1];
    const combined = `${text} Field[8] = MathEval; Field[8].F = "0.4 + x / 10";
      Field[9] = Min; Field[9].FieldsList = {${last}, 8}; Background Field = 9;`;
    const { at } = sizesOf(combined);
    for (const algorithm of ALGORITHMS) {
      const { model, mesh } = meshOf(combined, { algorithm, optimize: "none" });
      expectValid(model, mesh);
      const { coordinates: xy, triangles } = mesh;
      const onSize = [...triangles].filter((from, corner) => {
        const to = triangles[corner % 3 === 2 ? corner - 2 : corner + 1];
        const size = at((xy[2 * from] + xy[2 * to]) / 2, (xy[2 * from + 1] + xy[2 * to + 1]) / 2);
        const ratio =
          Math.hypot(xy[2 * from] - xy[2 * to], xy[2 * from + 1] - xy[2 * to + 1]) / size;
        return ratio > 0.6 && ratio < 1.6;
      });
      expect(onSize.length / triangles.length, algorithm).toBeGreaterThan(0.85);
    }
  });
});
