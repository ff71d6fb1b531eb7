import fc from "fast-check";
import { randomShape } from "./shapes";
import { between, decades, Sketch } from "./sketch";

/** Sizes in terms of X and Y, which run from -1 to 1 across the domain. */
const sizeExpression = fc.oneof(
  between(0.12, 3).map(String),
  fc.constantFrom("0.125", "0.25", "0.5"),
  fc
    .tuple(decades(-7, -1), between(0.4, 4), between(-1, 1), between(-1, 1))
    .map(([least, slope, x, y]) => `${least} + ${slope} * Sqrt((X - (${x}))^2 + (Y - (${y}))^2)`),
  fc
    .tuple(between(0.08, 0.2), between(0.1, 2), decades(0, 1.5))
    .map(
      ([least, swing, waves]) => `${least} + ${swing} * Sin(${waves} * X)^2 * Cos(${waves} * Y)^2`,
    ),
  fc
    .tuple(between(0.07, 0.15), between(-1, 1))
    .map(([fine, edge]) => `${fine} + Min(1, Max(0, 1e9 * (X + Y / 3 - (${edge}))))`),
  fc
    .tuple(between(0.025, 0.05), between(-0.7, 0.7))
    .map(([fine, x]) => `${fine} + Min(0.4, Max(0, 1e9 * ((X - (${x}))^2 + (Y + 0.3)^2 - 0.05)))`),
);

const frame = fc.constantFrom(
  { scale: 1, x: 0, y: 0 },
  { scale: 1, x: 0, y: 0 },
  { scale: 1e-9, x: 0, y: 0 },
  { scale: 1e-50, x: 0, y: 0 },
  { scale: 1e15, x: 0, y: 0 },
  { scale: 1000, x: 683000.25, y: 5248000.75 },
);

const option = fc.constantFrom("", "", "Mesh.MinimumAngle = 0;", "Mesh.MinimumAngle = 30;");

/** Scripts for awkward domains with wild sizes, at any scale. */
export const randomDomain = fc
  .record({ draw: randomShape, size: sizeExpression, extend: fc.boolean(), frame, option })
  .map(({ draw, size, extend, frame, option }) => {
    const sketch = new Sketch(frame);
    draw(sketch);
    const field = size
      .replaceAll("X", `((x - ${frame.x}) / ${frame.scale})`)
      .replaceAll("Y", `((y - ${frame.y}) / ${frame.scale})`);
    return [
      ...sketch.statements,
      option,
      `Field[1] = MathEval; Field[1].F = "${frame.scale} * (${field})"; Background Field = 1;`,
      `Mesh.MeshSizeExtendFromBoundary = ${Number(extend)}; Mesh.MeshSizeFromPoints = 0;`,
    ].join("\n");
  });
