import { cross, type Curve, dot, type Vector } from "../../geometry";

/** The most that the tangent turns between two rows of a table. */
export const TURNING_STEP = Math.PI / 90;
const MOST_HALVINGS = 20;

/** The total variation of the tangent's angle, from the curve's start to each of some parameters. */
export interface TurningTable {
  readonly parameters: readonly number[];
  readonly turns: readonly number[];
}

/** From 0 to π. */
export function angleBetween(first: Vector, second: Vector): number {
  return Math.abs(Math.atan2(cross(first, second), dot(first, second)));
}

export function turningOf(shape: Curve): TurningTable {
  const parameters = [0];
  const turns = [0];
  function visit(from: number, to: number, depth: number): void {
    const middle = (from + to) / 2;
    const tangent = shape.derivativeAt(middle);
    const turn =
      angleBetween(shape.derivativeAt(from), tangent) +
      angleBetween(tangent, shape.derivativeAt(to));
    if (turn > TURNING_STEP && depth < MOST_HALVINGS) {
      visit(from, middle, depth + 1);
      visit(middle, to, depth + 1);
    } else {
      parameters.push(to);
      turns.push(turns[turns.length - 1] + turn);
    }
  }
  const { breaks } = shape;
  for (let span = 1; span < breaks.length; span++) visit(breaks[span - 1], breaks[span], 0);
  return { parameters, turns };
}
