/** What tells each algorithm from the others, and what all must do alike. */
import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { ALGORITHMS, type Mesh, summariseQuality } from "../../extension/engine";
import { Candidate } from "../../extension/engine/mesh/algorithms/kucwaj/candidate";
import { thinAwayFromCorners } from "./angle-bound";
import { caseText, meshOf, placesOf, polygon } from "./support";
import { expectValid, meshArea } from "./validate";

const CORNERS = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];
const square = (size: number) =>
  `${polygon(
    1,
    CORNERS.map((corner) => [...corner, size]),
  )} Plane Surface(1) = {1};`;

const placesOn = (mesh: Mesh, tag: number) =>
  placesOf(mesh, mesh.curves.find((curve) => curve.tag === tag)!.nodes);

/** The nodes off the curves, oldest first. */
function innerPlaces(mesh: Mesh) {
  const onCurves = new Set(mesh.curves.flatMap(({ nodes }) => [...nodes]));
  const inner = [...mesh.creationOrder.keys()].filter((node) => !onCurves.has(node));
  return placesOf(
    mesh,
    inner.sort((first, second) => mesh.creationOrder[first] - mesh.creationOrder[second]),
  );
}

describe.each(ALGORITHMS)("%s", (algorithm) => {
  const heavy = ["cocircular.geo", "size-jump.geo"];
  test.each(readdirSync(new URL("../cases/hard", import.meta.url)))("meshes %s validly", (name) => {
    const text = caseText(`hard/${name}`);
    const sizeFactor = heavy.includes(name) ? 4 : 1;
    const { model, mesh } = meshOf(text, { algorithm, optimize: "none", sizeFactor });
    expectValid(model, mesh);
    const area = /\/\/ area: (.*)/.exec(text)?.[1];
    if (area && sizeFactor === 1) expect(meshArea(mesh) / Number(area)).toBeCloseTo(1, 7);
    if (name === "thin-plates.geo") expect(placesOn(mesh, 22)).toHaveLength(3);
  });

  test("is chosen by the file as by the caller, and makes a mesh of its own", () => {
    const { mesh } = meshOf(`${square(0.1)} Mesh.Method = "${algorithm}";`);
    for (const other of ALGORITHMS) {
      const theirs = meshOf(square(0.1), { algorithm: other }).mesh;
      expect(String(theirs.coordinates) === String(mesh.coordinates)).toBe(other === algorithm);
    }
  });

  test.each([0.11, 0.13, 0.15])("fills a fine box in a surface of size %s", (size) => {
    const { mesh } = meshOf(
      `${square(size)} Field[1] = Box; Field[1].VIn = 0.01; Field[1].VOut = ${size}; Background Field = 1;
      Field[1].XMin = 0.4; Field[1].XMax = 0.6; Field[1].YMin = 0.3; Field[1].YMax = 0.6;`,
      { algorithm, optimize: "none" },
    );
    const inBox = innerPlaces(mesh).filter(([x, y]) => x > 0.4 && x < 0.6 && y > 0.3 && y < 0.6);
    const onLattice = (0.2 * 0.3) / ((Math.sqrt(3) / 2) * 0.01 ** 2);
    expect(inBox.length / onLattice).toBeGreaterThan(0.7);
    expect(inBox.length / onLattice).toBeLessThan(1.15);
  });
});

test("on the square, aflr and engwirda are as regular as Fan reports, and ruppert is far behind", () => {
  const regularity = (algorithm) =>
    summariseQuality(meshOf(square(1 / 32), { algorithm, optimize: "none" }).mesh)
      .percentAngles55to65;
  expect(regularity("aflr")).toBeGreaterThan(70);
  expect(regularity("engwirda")).toBeGreaterThan(65);
  expect(regularity("ruppert")).toBeLessThan(40);
});

describe.each(["ruppert", "engwirda"] as const)("%s", (algorithm) => {
  const nearWall = `${square(1)}
    Point(10) = {0.5, 0.21, 0}; Point(11) = {0.7, 0.21, 0}; Point(12) = {0.3, 0.21, 0};
    Circle(10) = {11, 10, 12}; Circle(11) = {12, 10, 11}; Curve Loop(10) = {10, 11};
    Plane Surface(2) = {1, 10}; Plane Surface(3) = {10}; Physical Surface(1) = {2, 3};`;

  test.each([20, 25.7, 30])(
    "keeps a bound of %s degrees, by new nodes on the true curve",
    (bound) => {
      for (const optimize of ["none", "standard", "best"] as const) {
        const { model, mesh } = meshOf(`${nearWall} Mesh.MinimumAngle = ${bound};`, {
          algorithm,
          optimize,
        });
        expectValid(model, mesh);
        expect(summariseQuality(mesh).minAngle).toBeGreaterThan(bound);
        expect(placesOn(mesh, 11).length).toBeGreaterThan(
          placesOn(meshOf(nearWall).mesh, 11).length,
        );
        for (const [x, y] of placesOn(mesh, 11))
          expect(Math.hypot(x - 0.5, y - 0.21)).toBeCloseTo(0.2, 12);
      }
    },
  );

  test("stops at the rounding limit in a gap on a map, and keeps its bound elsewhere", () => {
    const [east, north] = [683_000, 5_248_000];
    const corners = CORNERS.map(([x, y]) => [east + 1000 * x, north + 1000 * y, 200]);
    const text = `${polygon(1, corners)} Plane Surface(1) = {1}; Mesh.MinimumAngle = 30;
      Point(9) = {${east + 430}, ${north} + 2e-7, 0}; Point{9} In Surface{1};`;
    const { model, mesh } = meshOf(text, { algorithm });
    expectValid(model, mesh);
    expect(summariseQuality(mesh).minAngle).toBeLessThan(30);
    expect(thinAwayFromCorners(mesh, 30)).toEqual([]);
  });

  test("splits periodic curves alike", () => {
    const text = `${square(1)} Periodic Curve{2} = {-4};
      Point(9) = {0.01, 0.33, 0}; Point{9} In Surface{1};`;
    const { mesh } = meshOf(text, { algorithm });
    const [right, left] = [2, 4].map((tag) => placesOn(mesh, tag).map(([, y]) => y.toFixed(12)));
    expect(left.length).toBeGreaterThan(4);
    expect(right).toEqual(left.reverse());
  });
});

test("ruppert's first vertex is a circumcentre", () => {
  const { mesh } = meshOf(square(0.25), { algorithm: "ruppert", optimize: "none" });
  expect(innerPlaces(mesh)[0]).toEqual([0.5, 0.5]);
});

test("aflr marches from the named curves, a layer at a time", () => {
  const { mesh } = meshOf(`${square(0.05)} Mesh.MarchCurves = {1};`, {
    algorithm: "aflr",
    optimize: "none",
  });
  const rows = innerPlaces(mesh).map(([, y]) => Math.round(y / (0.05 * Math.sin(Math.PI / 3))));
  expect(rows.slice(0, 15)).toEqual(Array(15).fill(1));
  expect(Math.max(...rows.slice(0, 100))).toBeLessThan(8);
});

test("mavriplis starts at the shortest edge, with a point that makes it equilateral", () => {
  const text = `${square(0.25)} Point(5) = {0.45, 0.5, 0, 1}; Point(6) = {0.55, 0.5, 0, 1};
    Line(5) = {5, 6}; Curve{5} In Surface{1};`;
  const { mesh } = meshOf(text, { algorithm: "mavriplis", optimize: "none" });
  const [x, y] = innerPlaces(mesh)[0];
  expect(x).toBeCloseTo(0.5, 9);
  expect(Math.abs(y - 0.5)).toBeCloseTo(0.1 * Math.sin(Math.PI / 3), 9);
});

describe("kucwaj", () => {
  test("does not stall on a rim far finer than the sizes inside", () => {
    const text = `${square(0.1)} Transfinite Curve{1:4} = 200;
      Mesh.MeshSizeMax = 0.1; Mesh.MeshSizeExtendFromBoundary = 0;`;
    const { mesh } = meshOf(text, { algorithm: "kucwaj", optimize: "none" });
    const central = innerPlaces(mesh).filter((place) =>
      place.every((at) => Math.abs(at - 0.5) < 0.25),
    );
    expect(central.length).toBeGreaterThan(18);
  });

  test("makes each segment of a curve the mean of the sizes at its ends, stretched alike", () => {
    const text = `${square(9)} Field[1] = MathEval; Field[1].F = "0.02 + 0.2 * x"; Background Field = 1;`;
    const xs = placesOn(meshOf(text, { algorithm: "kucwaj" }).mesh, 1).map(([x]) => x);
    const stretches = xs.slice(1).map((x, at) => (x - xs[at]) / (0.02 + 0.1 * (x + xs[at])));
    // Steps grow by 11/9, so 11.95 of them fit, and the rest is shared among 11.
    expect(stretches).toHaveLength(11);
    for (const stretch of stretches) expect(stretch).toBeCloseTo(11.95 / 11, 1);
  });

  test.each([
    ["at the two distances", 0.6, 0.8, 0.36, 0.48],
    ["on a segment that is too long", 0.1, 0.3, 0.25, 0],
    ["over the start where the end asks for far more", 0.4, 2.6, 0, 2.4 - 2 / 7.5],
    ["over the end in the opposite case", 2.6, 0.4, 1, 2.4 - 2 / 7.5],
  ])("puts a point %s", (_, fromStart, fromEnd, along, height) => {
    const candidate = new Candidate();
    candidate.aim(fromStart, fromEnd);
    expect(candidate.along).toBeCloseTo(along, 12);
    expect(candidate.height).toBeCloseTo(height, 12);
  });
});
