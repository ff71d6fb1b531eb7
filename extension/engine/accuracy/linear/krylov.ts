/** Generalised conjugate residuals: a Krylov method that lets its preconditioner vary. */

export interface LinearOperator {
  apply(vector: Float64Array, result: Float64Array): void;
}

export interface Limits {
  /** The residual to reach, as a share of the right side. */
  readonly tolerance: number;
  readonly mostIterations: number;
  /** How many directions it may keep at once. Each costs two vectors. */
  readonly mostDirections: number;
}

export interface Outcome {
  readonly converged: boolean;
  readonly iterations: number;
  /** As a share of the right side. */
  readonly residual: number;
}

/**
 * It drops its directions each time that they have cut the residual by this factor. So an easy
 * system takes little memory, and a hard one is not made to start afresh before it has got anywhere.
 */
const GAIN_PER_CYCLE = 300;

export class KrylovSolver {
  private readonly residual: Float64Array;
  /** The operator takes each direction to its image, and the images are orthonormal. */
  private readonly steps: { direction: Float64Array; image: Float64Array }[] = [];

  constructor(
    size: number,
    private readonly operator: LinearOperator,
    private readonly preconditioner: LinearOperator,
    private readonly limits: Limits,
  ) {
    this.residual = new Float64Array(size);
  }

  /** Starts from zero. */
  solve(
    rightSide: Float64Array,
    solution: Float64Array,
    onStep?: (residual: number) => void,
  ): Outcome {
    const { tolerance, mostIterations, mostDirections } = this.limits;
    const start = lengthOf(rightSide);
    solution.fill(0);
    this.residual.set(rightSide);
    let residual = start === 0 ? 0 : 1;
    let iterations = 0;
    while (residual > tolerance && iterations < mostIterations) {
      const goal = Math.max(tolerance, residual / GAIN_PER_CYCLE);
      const room = Math.min(mostDirections, mostIterations - iterations);
      for (let place = 0; place < room && residual > goal; place++, iterations++) {
        this.step(place, solution);
        residual = lengthOf(this.residual) / start;
        onStep?.(residual);
      }
    }
    return { converged: residual <= tolerance, iterations, residual };
  }

  private step(place: number, solution: Float64Array): void {
    const { residual, steps } = this;
    const { direction, image } = (steps[place] ??= {
      direction: new Float64Array(residual.length),
      image: new Float64Array(residual.length),
    });
    this.preconditioner.apply(residual, direction);
    this.operator.apply(direction, image);
    for (let earlier = 0; earlier < place; earlier++) {
      const overlap = inner(steps[earlier].image, image);
      addScaled(image, -overlap, steps[earlier].image);
      addScaled(direction, -overlap, steps[earlier].direction);
    }
    const length = lengthOf(image);
    if (length === 0) return;
    for (let at = 0; at < image.length; at++) {
      image[at] /= length;
      direction[at] /= length;
    }
    const stride = inner(image, residual);
    addScaled(solution, stride, direction);
    addScaled(residual, -stride, image);
  }
}

function inner(first: Float64Array, second: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < first.length; at++) sum += first[at] * second[at];
  return sum;
}

function lengthOf(vector: Float64Array): number {
  return Math.sqrt(inner(vector, vector));
}

function addScaled(target: Float64Array, factor: number, vector: Float64Array): void {
  for (let at = 0; at < target.length; at++) target[at] += factor * vector[at];
}
