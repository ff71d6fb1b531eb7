/** The operators and functions of a formula that can be differentiated twice. */
import { chain, type Jet, product, quotient, scaled, sum } from "./jet";

/** From an argument and the function's value there, its first and second derivatives. */
type Derivatives = (at: number, value: number) => [slope: number, bend: number];

function unary(valueAt: (at: number) => number, derivatives: Derivatives): (a: Jet) => Jet {
  return (a) => {
    const value = valueAt(a.value);
    const [slope, bend] = derivatives(a.value, value);
    return chain(a, value, slope, bend);
  };
}

const abs = unary(Math.abs, (at) => [Math.sign(at), 0]);
const sqrt = unary(Math.sqrt, (at, root) => [0.5 / root, -0.25 / (at * root)]);
const exp = unary(Math.exp, (_, value) => [value, value]);
const log = unary(Math.log, (at) => [1 / at, -1 / at ** 2]);
const atan = unary(Math.atan, (at) => [1 / (1 + at ** 2), (-2 * at) / (1 + at ** 2) ** 2]);

function power(base: Jet, exponent: Jet): Jet {
  const { value: n, dx, dy, laplacian } = exponent;
  if (dx !== 0 || dy !== 0 || laplacian !== 0) return exp(product(exponent, log(base)));
  // A factor of zero must win over an infinite power, as in the derivatives of x^1 at 0.
  const term = (factor: number, degree: number): number => factor && factor * base.value ** degree;
  return chain(base, term(1, n), term(n, n - 1), term(n * (n - 1), n - 2));
}

/** It differs by a constant from the arc tangent of either ratio, and one of them is finite. */
function atan2(y: Jet, x: Jet): Jet {
  const isSteep = Math.abs(y.value) > Math.abs(x.value);
  const angle = isSteep ? scaled(atan(quotient(x, y)), -1) : atan(quotient(y, x));
  return { ...angle, value: Math.atan2(y.value, x.value) };
}

/** Under the names that sizing formulas give them. Each takes as many operands as it declares. */
export const SMOOTH_FUNCTIONS: ReadonlyMap<string, (a: Jet, b: Jet) => Jet> = new Map(
  Object.entries({
    "+": sum,
    "-": (a: Jet, b: Jet) => sum(a, scaled(b, -1)),
    "*": product,
    "/": quotient,
    "^": power,
    neg: (a: Jet) => scaled(a, -1),
    abs,
    fabs: abs,
    sqrt,
    exp,
    log,
    log10: (a: Jet) => scaled(log(a), Math.LOG10E),
    sin: unary(Math.sin, (at, value) => [Math.cos(at), -value]),
    cos: unary(Math.cos, (at, value) => [-Math.sin(at), -value]),
    tan: unary(Math.tan, (_, value) => [1 + value ** 2, 2 * value * (1 + value ** 2)]),
    asin: unary(Math.asin, (at) => [(1 - at ** 2) ** -0.5, at * (1 - at ** 2) ** -1.5]),
    acos: unary(Math.acos, (at) => [-((1 - at ** 2) ** -0.5), -at * (1 - at ** 2) ** -1.5]),
    atan,
    atan2,
    sinh: unary(Math.sinh, (at, value) => [Math.cosh(at), value]),
    cosh: unary(Math.cosh, (at, value) => [Math.sinh(at), value]),
    tanh: unary(Math.tanh, (_, value) => [1 - value ** 2, -2 * value * (1 - value ** 2)]),
    atanh: unary(Math.atanh, (at) => [1 / (1 - at ** 2), (2 * at) / (1 - at ** 2) ** 2]),
    hypot: (a: Jet, b: Jet) => sqrt(sum(product(a, a), product(b, b))),
  }),
);
