import fc from "fast-check";
import { expect, test } from "vitest";
import { measureErrors, PROBLEMS } from "../../extension/engine";
import { frameOf } from "../../extension/engine/accuracy/problem/frame";
import { ALONG_SIDE, OVER_TRIANGLE } from "../../extension/engine/accuracy/scheme/quadrature";
import {
  MOST_MEMBERS,
  Reconstruction,
} from "../../extension/engine/accuracy/scheme/reconstruction";
import { Volumes } from "../../extension/engine/accuracy/scheme/volumes";
import { PLATE } from "../formats/support";
import { caseText, meshOf } from "../mesh/support";

const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));

/** The powers of x and y in each term of a polynomial. */
const powersUpTo = (degree) =>
  [0, 1, 2, 3, 4, 5]
    .flatMap((i) => [0, 1, 2, 3, 4, 5].map((j) => [i, j]))
    .filter(([i, j]) => i + j <= degree);

const meanOver = (rule, valueAt) =>
  rule.reduce((sum, point) => sum + point.weight * valueAt(point), 0);

test("the quadrature rules are exact to degree 5", () => {
  for (const [i, j] of powersUpTo(5)) {
    const mean = meanOver(OVER_TRIANGLE, ({ along, across }) => along ** i * across ** j);
    expect(mean).toBeCloseTo((2 * factorial(i) * factorial(j)) / factorial(i + j + 2), 15);
    expect(meanOver(ALONG_SIDE, ({ along }) => along ** i)).toBeCloseTo(1 / (i + 1), 15);
  }
});

const { model, mesh } = meshOf(PLATE, { algorithm: "ruppert", optimize: "none" });
const volumes = new Volumes(mesh, frameOf(model));

/** For each cell, how far its reconstruction of a function is from the function, over a rule. */
function misfits(order, valueAt, rule) {
  const meanOf = (side, over) => meanOver(over, (point) => valueAt(volumes.pointOf(side, point)));
  const reconstruction = new Reconstruction(volumes, order, () => false);
  const [terms, weights] = [
    new Float64Array(reconstruction.basis.size),
    new Float64Array(MOST_MEMBERS),
  ];
  return Array.from({ length: volumes.count }, (_, cell) => {
    reconstruction.fit(cell);
    reconstruction.basis.means(3 * cell, rule, terms);
    const ownWeight = reconstruction.weigh(1, terms, weights);
    const value = reconstruction.members.reduce(
      (sum, member, at) =>
        sum +
        weights[at] *
          (member < 0 ? meanOf(~member, ALONG_SIDE) : meanOf(3 * member, OVER_TRIANGLE)),
      ownWeight * meanOf(3 * cell, OVER_TRIANGLE),
    );
    return Math.abs(value - meanOf(3 * cell, rule));
  });
}

test.for([2, 4])(
  "order %i reconstructs any polynomial of its degree, and no higher one",
  (order) => {
    const powers = powersUpTo(order - 1);
    const unit = fc.integer({ min: -100, max: 100 }).map((each) => each / 100);
    const coefficients = fc.array(unit, { minLength: powers.length, maxLength: powers.length });
    const property = fc.property(coefficients, unit, unit, (factors, along, across) => {
      const polynomial = ({ x, y }) =>
        powers.reduce((sum, [i, j], at) => sum + factors[at] * x ** i * y ** j, 0);
      expect(Math.max(...misfits(order, polynomial, [{ along, across, weight: 1 }]))).toBeLessThan(
        1e-12,
      );
    });
    fc.assert(property, { seed: 1, numRuns: 8 });
    const corner = [{ along: 0, across: 0, weight: 1 }];
    expect(Math.max(...misfits(order, ({ x }) => x ** order, corner))).toBeGreaterThan(1e-5);
  },
);

test.for([2, 4])("order %i conserves the mean of any function", (order) => {
  const rough = ({ x, y }) => Math.sin(40 * x * y);
  expect(Math.max(...misfits(order, rough, OVER_TRIANGLE))).toBeLessThan(1e-14);
});

const POLYNOMIALS = { 2: "1 + 2*x - 3*y", 4: "x^3 - 2*x^2*y + 3*x*y^2 + y^3 - x*y + x + 1" };

test.for([
  ["the plate", PLATE],
  ["a ring one triangle thick", caseText("hard/thin-ring.geo")],
  ["a needle", caseText("hard/needle.geo")],
])("on %s, the whole scheme is exact for polynomials of its degree", ([, script]) => {
  const { model, mesh } = meshOf(script);
  for (const problem of PROBLEMS) {
    for (const order of [2, 4]) {
      const { errors } = measureErrors(model, mesh, { problem, order, exact: POLYNOMIALS[order] });
      expect(errors.truncation.l2).toBeLessThan(1e-6);
      expect(errors.discretization.max).toBeLessThan(1e-10);
    }
  }
});
