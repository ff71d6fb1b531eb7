/** Families of awkward shapes. Each value draws one on a sketch; the checks refuse a few. */
import fc from "fast-check";
import { between, decades, polar, type Sketch } from "./sketch";

/** Corners that go once round the origin, at radii from `inner` to 1, some in thin spikes. */
const star = (inner: number) =>
  fc
    .array(
      fc.tuple(
        fc.oneof(between(0.001, 0.999), fc.constantFrom(0.001, 0.5, 0.999)),
        between(inner, 1),
      ),
      { minLength: 8, maxLength: 16 },
    )
    .map((corners) =>
      corners.map(([share, radius], at) =>
        polar(radius, (2 * Math.PI * (at + share)) / corners.length),
      ),
    );

const SQUARE = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];

/** A star with holes, of which one may be a surface of its own. */
const perforated = fc
  .record({
    outer: star(0.7),
    kind: fc.constantFrom("sides", "sides", "Line", "BSpline", "Spline"),
    hole: fc.option(star(0.1)),
    disk: fc.option(between(0.001, 0.18)),
    filled: fc.boolean(),
  })
  .map(({ outer, kind, hole, disk, filled }) => (sketch: Sketch) => {
    const rim = kind === "sides" ? sketch.sides(outer) : [sketch.curve(kind, [...outer, outer[0]])];
    const holes = [];
    if (hole) holes.push(sketch.sides(hole.map(([u, v]) => [u / 5 - 0.22, v / 5])));
    if (disk) holes.push(sketch.circle([0.22, 0], disk));
    sketch.surface(rim, ...holes);
    if (filled && holes.length > 0) sketch.surface(holes[0]);
  });

/** Cracks from a corner, from a side and from each other, and points that nearly coincide. */
const cracked = fc
  .record({
    outer: star(0.8),
    share: fc.oneof(fc.constant(0), between(0, 1), decades(-12, -1)),
    fork: fc.oneof(decades(-2.5, 0), between(0.1, 3)),
    twins: fc.tuple(decades(-17, -2), between(0, 6.3)),
    nearCrack: decades(-17, -2),
  })
  .map(({ outer, share, fork, twins, nearCrack }) => (sketch: Sketch) => {
    const surface = sketch.surface(sketch.sides(outer));
    const mouth = [0, 1].map((axis) => outer[0][axis] + share * (outer[1][axis] - outer[0][axis]));
    const root = mouth.map((value) => value / 4);
    const branch = polar(0.15, Math.atan2(mouth[1], mouth[0]) + fork, root);
    sketch.embed("Curve", sketch.curve("Line", [mouth, [0, 0]]), surface);
    sketch.embed("Curve", sketch.curve("Line", [root, branch]), surface);
    const places = [
      [-0.3, 0.1],
      polar(...twins, [-0.3, 0.1]),
      [mouth[0] / 2, mouth[1] / 2 - nearCrack],
    ];
    for (const place of places) sketch.embed("Point", sketch.point(place), surface);
  });

const latticePoint = fc.tuple(...[0, 1].map(() => fc.integer({ min: -3, max: 3 })));

/** Everything on a lattice, so that points lie in line and on circles exactly. */
const lattice = fc
  .record({
    points: fc.array(latticePoint, { maxLength: 30 }),
    cracks: fc.array(fc.tuple(latticePoint, latticePoint), { maxLength: 2 }),
    nodes: fc.constantFrom(2, 3, 5, 9, 17),
  })
  .map(({ points, cracks, nodes }) => (sketch: Sketch) => {
    const quarter = (place: number[]) => place.map((value) => value / 4);
    const sides = sketch.sides(SQUARE);
    const surface = sketch.surface(sides);
    sketch.statements.push(`Transfinite Curve{${sides}} = ${nodes};`);
    for (const ends of cracks)
      sketch.embed("Curve", sketch.curve("Line", ends.map(quarter)), surface);
    for (const place of points) sketch.embed("Point", sketch.point(quarter(place)), surface);
  });

/** A hole that nearly touches the rim, or does so at a cusp. Coarse chords of the two cross. */
const crescent = fc
  .record({
    radius: between(0.2, 0.95),
    gap: fc.oneof(decades(-4, -1.5), fc.constant(0)),
    turn: between(0, 2),
    filled: fc.boolean(),
  })
  .map(({ radius, gap, turn, filled }) => (sketch: Sketch) => {
    const hole = sketch.circle([1 - radius - gap, 0], radius, gap === 0 ? 0 : turn);
    sketch.surface(sketch.circle([0, 0], 1), hole);
    if (filled) sketch.surface(hole);
  });

/** A square with a slit and a needle, long edges that must stay whole, and perhaps periodic sides. */
const slit = fc
  .record({
    width: decades(-8, -1),
    needle: decades(-3, -1),
    depth: between(-0.9, 0.9),
    nodes: fc.option(fc.integer({ min: 2, max: 60 })),
    periodic: fc.boolean(),
  })
  .map(({ width, needle, depth, nodes, periodic }) => (sketch: Sketch) => {
    const top = [
      [0.5 + needle, 1],
      [0.5, 1.5],
      [0.5, 1],
      [width, 1],
      [width, depth],
      [0, depth],
      [0, 1],
    ];
    const sides = sketch.sides([...SQUARE.slice(0, 3), ...top, SQUARE[3]]);
    sketch.surface(sides);
    if (nodes) sketch.statements.push(`Transfinite Curve{${sides[6]}} = ${nodes};`);
    if (periodic) sketch.statements.push(`Periodic Curve{${sides[1]}} = {-${sides.at(-1)}};`);
  });

export const randomShape = fc.oneof(perforated, perforated, cracked, lattice, crescent, slit);
