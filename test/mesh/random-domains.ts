import fc from "fast-check";
import { polygon } from "./support";

const between = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1e6 }).map((step) => min + ((max - min) * step) / 1e6);

/** Corners that go once round the origin, at radii from `inner` to 1, some in thin spikes. */
const star = (inner: number) =>
  fc
    .array(
      fc.tuple(
        fc.oneof(between(0.001, 0.999), fc.constantFrom(0.001, 0.5, 0.999)),
        between(inner, 1),
      ),
      {
        minLength: 8,
        maxLength: 16,
      },
    )
    .map((corners) =>
      corners.map(([share, radius], index) => {
        const angle = (2 * Math.PI * (index + share)) / corners.length;
        return [radius * Math.cos(angle), radius * Math.sin(angle)];
      }),
    );

/** Sizes in terms of X and Y, which run from -1 to 1 across the domain. */
const sizeExpression = fc.oneof(
  between(0.05, 3).map(String),
  fc
    .tuple(between(-7, -1), between(0.2, 2), between(-1, 1), between(-1, 1))
    .map(
      ([decades, slope, x, y]) =>
        `${10 ** decades} + ${slope} * Sqrt((X - (${x}))^2 + (Y - (${y}))^2)`,
    ),
  fc
    .tuple(between(0.02, 0.1), between(0.1, 2), between(1, 30))
    .map(
      ([least, swing, waves]) => `${least} + ${swing} * Sin(${waves} * X)^2 * Cos(${waves} * Y)^2`,
    ),
  fc
    .tuple(between(0.02, 0.05), between(-1, 1))
    .map(([fine, edge]) => `${fine} + Min(1, Max(0, 1e9 * (X + Y / 3 - (${edge}))))`),
);

const frame = fc.constantFrom(
  { scale: 1, x: 0, y: 0 },
  { scale: 1e-9, x: 0, y: 0 },
  { scale: 1e9, x: 0, y: 0 },
  { scale: 1000, x: 683000.25, y: 5248000.75 },
);

/** Scripts for valid domains with holes, arcs, an inner crack and wild sizes, at any scale. */
export const randomDomain = fc
  .record({
    outer: star(0.7),
    hole: fc.option(star(0.1)),
    disk: fc.option(between(0.001, 0.18)),
    crack: fc.option(between(0.001, 0.3)),
    size: sizeExpression,
    extend: fc.boolean(),
    frame,
  })
  .map(({ outer, hole, disk, crack, size, extend, frame: { scale, x, y } }) => {
    const place = (u: number, v: number) => [x + scale * u, y + scale * v];
    const point = (tag: number, u: number, v: number) => `Point(${tag}) = {${place(u, v)}, 0};`;
    const lines = [
      polygon(
        1,
        outer.map(([u, v]) => place(u, v)),
      ),
    ];
    if (hole)
      lines.push(
        polygon(
          100,
          hole.map(([u, v]) => place(u / 5 - 0.22, v / 5)),
        ),
      );
    if (disk) {
      lines.push(point(200, 0.22, 0));
      for (const k of [0, 1, 2]) {
        lines.push(point(201 + k, 0.22 + disk * Math.cos(2.1 * k), disk * Math.sin(2.1 * k)));
      }
      lines.push("Circle(200) = {201, 200, 202}; Circle(201) = {202, 200, 203};");
      lines.push("Circle(202) = {203, 200, 201}; Curve Loop(200) = {200:202};");
    }
    lines.push(`Plane Surface(1) = {1${hole ? ", 100" : ""}${disk ? ", 200" : ""}};`);
    if (crack) {
      lines.push(point(300, -0.15, 0.3), point(301, crack - 0.15, 0.3));
      lines.push("Line(300) = {300, 301}; Curve{300} In Surface{1};");
    }
    const field = size
      .replaceAll("X", `((x - ${x}) / ${scale})`)
      .replaceAll("Y", `((y - ${y}) / ${scale})`);
    lines.push(`Field[1] = MathEval; Field[1].F = "${scale} * (${field})"; Background Field = 1;`);
    lines.push(`Mesh.MeshSizeExtendFromBoundary = ${Number(extend)};`);
    return lines.join("\n");
  });
