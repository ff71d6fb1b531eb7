import fc from "fast-check";
import { expect, test } from "vitest";
import { CircleIndex } from "../../extension/engine/mesh/algorithms/common/circle-index";
import { between, decades } from "./random/sketch";

test("a search finds just the circles in reach, as they come, move and go", () => {
  const circle = fc.tuple(
    between(-2, 2),
    between(-2, 2),
    fc.oneof(fc.constant(0), decades(-3, 0.5)),
  );
  const step = fc.tuple(fc.nat(99), fc.option(circle), circle);
  const agrees = fc.property(
    fc.noBias(fc.array(step, { minLength: 200, maxLength: 300 })),
    (steps) => {
      const index = new CircleIndex({ minX: -1, minY: -1, maxX: 1, maxY: 1 });
      const known = new Map<number, number[]>();
      for (const [number, placed, [x, y, reach]] of steps) {
        if (placed) {
          index.set(number, ...placed);
          known.set(number, placed);
        } else {
          index.delete(number);
          known.delete(number);
        }
        const { items, length } = index.search(x, y, reach);
        const inReach = [...known].filter(([, [u, v, r]]) => Math.hypot(u - x, v - y) <= r + reach);
        expect(new Set(items.subarray(0, length))).toEqual(new Set(inReach.map(([each]) => each)));
      }
    },
  );
  fc.assert(agrees, { seed: 3, numRuns: 5 });
});
