const MOST_STEPS = 2000;

/** A symmetric positive definite system. */
export interface LinearSystem {
  apply(values: Float64Array, result: Float64Array): void;
  readonly load: Float64Array;
  /** The preconditioner. An unknown that has 0 here keeps its value. */
  readonly inverseDiagonal: Float64Array;
}

/** Improves `solution` in place, until the preconditioned residual is shorter than `tolerance`. */
export function conjugateGradients(
  system: LinearSystem,
  solution: Float64Array,
  tolerance: number,
): void {
  const { load, inverseDiagonal } = system;
  const count = solution.length;
  const image = new Float64Array(count);
  const direction = new Float64Array(count);
  system.apply(solution, image);
  const residual = load.map((value, at) => value - image[at]);
  for (let step = 0, previous = Infinity; step < MOST_STEPS; step++) {
    let energy = 0;
    for (let at = 0; at < count; at++) energy += residual[at] * residual[at] * inverseDiagonal[at];
    if (!(energy > tolerance * tolerance)) return;
    const kept = energy / previous;
    for (let at = 0; at < count; at++)
      direction[at] = residual[at] * inverseDiagonal[at] + kept * direction[at];
    system.apply(direction, image);
    let curvature = 0;
    for (let at = 0; at < count; at++) curvature += direction[at] * image[at];
    const length = energy / curvature;
    for (let at = 0; at < count; at++) {
      solution[at] += length * direction[at];
      residual[at] -= length * image[at];
    }
    previous = energy;
  }
}
