import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { curveLength, regionOf, ringsOf } from "../../extension/engine";
import { meshOf } from "../mesh/support";
import { expectValid } from "../mesh/validate";
import {
  areasOf,
  cleanModel,
  CORNERS,
  faults,
  FUZZ_EFFORT,
  near,
  OPENCASCADE,
  read,
  textAt,
} from "./script";

const { PI } = Math;
const PLATE = "Rectangle(1) = {0, 0, 0, 4, 2};";
const BOTH = "{ Surface{1}; Delete; }{ Surface{2}; Delete; }";
const modelOf = (script) => cleanModel(OPENCASCADE + script);

it.each([
  ["Rectangle(1) = {0, 0, 0, -4, 2};", 8],
  ["Rectangle(1) = {0, 0, 0, 4, 2, 0.5};", 7 + PI / 4],
  ["Disk(1) = {0, 0, 0, 2};", 4 * PI],
  ["Disk(1) = {0, 0, 0, 3, 2};", 6 * PI],
  ["Circle(1) = {0, 0, 0, 2}; Curve Loop(1) = {1}; Plane Surface(1) = {1};", 4 * PI],
  [
    "Ellipse(1) = {0, 0, 0, 3, 2, 0, Pi}; Line(2) = {1, 2}; Wire(1) = {1, 2}; Plane Surface(1) = {1};",
    3 * PI,
  ],
  [
    `${CORNERS} Circle(1) = {2, 1, 4}; Line(2) = {2, 4}; Delete { Point{1}; } Curve Loop(1) = {1, 2}; Surface(1) = {1};`,
    PI / 4 - 0.5,
  ],
  [
    `${CORNERS} Point(5) = {0, 0, 0}; Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 5};
    Curve Loop(1) = {1:3}; Plane Surface(1) = {1};`,
    0.5,
  ],
])("%s has its true area", (script, area) => {
  expect(areasOf(modelOf(script))).toEqual(near([area]));
});

describe("booleans", () => {
  it.each([
    ["a disk on an edge", "Disk(2) = {2, 0, 0, 1};", "Union", [8 + PI / 2]],
    ["a disk on a corner", "Disk(2) = {0, 0, 0, 1};", "Intersection", [PI / 4]],
    [
      "a disk that touches both sides",
      "Disk(2) = {2, 1, 0, 1};",
      "Difference",
      [4 - PI / 2, 4 - PI / 2],
    ],
    ["a disk that touches from outside", "Disk(2) = {2, 3, 0, 1};", "Fragments", [8, PI]],
    ["a rectangle along an edge", "Rectangle(2) = {4, 1, 0, 1, 3};", "Union", [11]],
    ["a rectangle in a corner", "Rectangle(2) = {0, 0, 0, 1, 1};", "Difference", [7]],
    ["the same rectangle", "Rectangle(2) = {0, 0, 0, 4, 2};", "Fragments", [8]],
    [
      "the same rectangle, rounded",
      "Rectangle(2) = {0, 0, 0, 4, 2, 0.5};",
      "Difference",
      Array(4).fill(0.25 - PI / 16),
    ],
    ["a disk inside", "Disk(2) = {2, 1, 0, 0.5};", "Union", [8]],
    ["a disk far away", "Disk(2) = {9, 9, 0, 1};", "Intersection", []],
  ])("combine a plate with %s", (_, tool, kind, areas) => {
    expect(areasOf(modelOf(`${PLATE} ${tool} Boolean${kind}${BOTH}`))).toEqual(near(areas));
  });

  it("keep an arc an arc, traced to the statement that drew it", () => {
    const { curves } =
      modelOf(`${PLATE} Circle(5) = {4, 2, 0, 1}; Curve Loop(2) = {5}; Plane Surface(2) = {2};
      BooleanDifference${BOTH}`);
    const arcs = [...curves.values()].filter(({ shape }) => shape.kind === "circle");
    expect(arcs.map(({ shape }) => curveLength(shape))).toEqual(near([PI / 2]));
    expect(textAt(arcs[0].origin.range)).toBe("Circle(5) = {4, 2, 0, 1};");
  });

  it("keep an operand without Delete", () => {
    const model = modelOf(
      `${PLATE} Disk(2) = {2, 1, 0, 0.5}; BooleanDifference{ Surface{1}; Delete; }{ Surface{2}; }`,
    );
    expect(areasOf(model)).toEqual(near([8 - PI / 4, PI / 4]));
    expect(model.curves.size).toBe(5);
  });

  it("embed the points and curves that fragments find inside a surface", () => {
    const { surfaces } =
      modelOf(`${PLATE} Point(5) = {1, 1, 0, 0.1}; Point(6) = {2, 1, 0}; Point(7) = {5, 1, 0};
      Line(5) = {6, 7}; BooleanFragments{ Surface{1}; Delete; }{ Point{5}; Curve{5}; Delete; }`);
    const { embeddedPoints, embeddedCurves } = surfaces.get(1);
    expect(embeddedPoints).toMatchObject([{ x: 1, y: 1, size: 0.1 }]);
    expect(embeddedCurves.map(({ shape }) => curveLength(shape))).toEqual(near([2]));
  });

  it("warn of a tag that Gmsh may give to another curve, but not of a query", () => {
    const touching = `${OPENCASCADE}${PLATE} Disk(2) = {2, 1, 0, 1}; BooleanFragments${BOTH}`;
    expect(faults(`${touching} Physical Curve(1) = {3};`)).toEqual(["uncertain-tag 3"]);
    expect(
      faults(`${touching} Physical Curve(1) = Curve In BoundingBox{-1, -1, -1, 0.1, 3, 1};`),
    ).toEqual([]);
  });

  it.each([
    [
      `Physical Curve(1) = {2}; Disk(2) = {1, 1, 0, 0.5}; BooleanDifference${BOTH} Rectangle(9) = {5, 5, 0, 1, 1};`,
      ["uncertain-tag", "undefined-entity"],
    ],
    [`Transfinite Curve{1} = 5; Disk(2) = {2, 0, 0, 1}; BooleanUnion${BOTH}`, ["ignored-command"]],
    [`Rectangle(2) = {1, -1, 0, 1, 4}; BooleanDifference(3) = ${BOTH};`, ["bad-value"]],
    [
      "BooleanDifference{ Surface{1}; Delete; }{ Surface{2}; Delete; } Physical Curve(1) = {7};",
      ["undefined-entity"],
    ],
    ["For i In {2:2000} Disk(i) = {0, 0, 0, i}; EndFor Coherence;", ["limit-exceeded"]],
    ["Disk(2) = {0, 0, 0, -1};", ["bad-value"]],
    ['SetFactory("Built-in"); Disk(2) = {0, 0, 0, 1};', ["needs-opencascade"]],
  ])("judge %s", (script, codes) => {
    expect(read(OPENCASCADE + PLATE + script).diagnostics.map(({ code }) => code)).toEqual(codes);
  });
});

describe("random booleans of shapes on a coarse grid, which touch and coincide", () => {
  const half = (min, max) => fc.integer({ min, max }).map((count) => count / 2);
  const shape = fc.record({
    round: fc.boolean(),
    x: half(0, 4),
    y: half(0, 4),
    width: half(1, 4),
    height: half(1, 4),
  });
  const kind = fc.constantFrom("Union", "Difference", "Intersection", "Fragments");
  const recipe = fc.tuple(shape, fc.array(fc.tuple(kind, shape), { minLength: 1, maxLength: 4 }));

  const draw = ({ round, x, y, width, height }) =>
    `${round ? "Disk" : "Rectangle"}(tool) = {${x}, ${y}, 0, ${width}, ${height}};`;
  const holds = ({ round, x, y, width, height }, point) => {
    const [u, v] = [(point.x - x) / width, (point.y - y) / height];
    return round ? u * u + v * v < 1 : u > 0 && u < 1 && v > 0 && v < 1;
  };
  const scriptOf = ([first, steps]) =>
    `${OPENCASCADE}tool = 1; ${draw(first)}` +
    steps
      .map(
        ([kind, next]) => `objects() = Surface{:}; tool = news; If (#objects()) ${draw(next)}
        Boolean${kind}{ Surface{objects()}; Delete; }{ Surface{tool}; Delete; } EndIf`,
      )
      .join("\n");
  const PROBES = Array.from({ length: 900 }, (_, index) => ({
    x: 6 * ((index * 0.7548776662 + 0.1) % 1) - 2,
    y: 6 * ((index * 0.569840291 + 0.2) % 1) - 2,
  }));

  it(
    "cover each place that they should exactly once, and mesh",
    () => {
      const property = fc.property(recipe, ([first, steps]) => {
        const script = scriptOf([first, steps]);
        const { surfaces } = cleanModel(script);
        fc.pre(surfaces.size > 0);
        const regions = [...surfaces.values()].map(({ loops }) => regionOf(loops.flatMap(ringsOf)));
        const wrong = PROBES.filter((point) => {
          const inside = steps.reduce(
            (before, [kind, next]) => {
              if (kind === "Difference") return before && !holds(next, point);
              return kind === "Intersection"
                ? before && holds(next, point)
                : before || holds(next, point);
            },
            holds(first, point),
          );
          return regions.filter((region) => region.contains(point)).length !== Number(inside);
        });
        expect(wrong).toEqual([]);
        const { model, mesh } = meshOf(script, { optimize: "none" });
        expectValid(model, mesh, { delaunay: false });
      });
      fc.assert(property, { seed: 1, numRuns: 40 * FUZZ_EFFORT });
    },
    30_000 * FUZZ_EFFORT,
  );
});
