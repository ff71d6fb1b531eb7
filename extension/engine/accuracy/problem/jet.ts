/** Automatic differentiation: arithmetic on values that carry their gradient and Laplacian. */

export interface Jet {
  readonly value: number;
  readonly dx: number;
  readonly dy: number;
  readonly laplacian: number;
}

export function constant(value: number): Jet {
  return { value, dx: 0, dy: 0, laplacian: 0 };
}

export function sum(a: Jet, b: Jet): Jet {
  return {
    value: a.value + b.value,
    dx: a.dx + b.dx,
    dy: a.dy + b.dy,
    laplacian: a.laplacian + b.laplacian,
  };
}

export function scaled(a: Jet, factor: number): Jet {
  return chain(a, factor * a.value, factor, 0);
}

export function product(a: Jet, b: Jet): Jet {
  return {
    value: a.value * b.value,
    dx: a.dx * b.value + a.value * b.dx,
    dy: a.dy * b.value + a.value * b.dy,
    laplacian: a.laplacian * b.value + 2 * (a.dx * b.dx + a.dy * b.dy) + a.value * b.laplacian,
  };
}

export function quotient(a: Jet, b: Jet): Jet {
  const inverse = 1 / b.value;
  return product(a, chain(b, inverse, -inverse * inverse, 2 * inverse * inverse * inverse));
}

/** f(a), from the value and the first two derivatives of f there. */
export function chain(a: Jet, value: number, slope: number, bend: number): Jet {
  return {
    value,
    dx: slope * a.dx,
    dy: slope * a.dy,
    laplacian: slope * a.laplacian + bend * (a.dx * a.dx + a.dy * a.dy),
  };
}
