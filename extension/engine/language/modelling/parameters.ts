/** The numbers in the first braces of a transform or an extrusion. */
import type { Context } from "../evaluate/context";
import { decimalCommaHint, itemsIn, singlesOutPair } from "../evaluate/decimal-comma";
import { concatenate } from "../evaluate/expressions";
import {
  dilation,
  magnitude,
  reflection,
  rotation,
  times,
  translation,
  type Axis,
  type Position,
  type Transform,
} from "../store/transform";
import type { Operation } from "../syntax/tree";

type Parameterised = Pick<Operation, "keyword" | "parameters" | "range">;

/** Fails unless there are as many finite numbers as one of `counts`. */
export function evaluateParameters(
  context: Context,
  { keyword, parameters, range }: Parameterised,
  counts: readonly number[],
  form: string,
): number[] {
  const numbers = concatenate(context, parameters);
  const at = parameters.at(0)?.range ?? range;
  if (!counts.includes(numbers.length)) {
    const items = parameters.flatMap(itemsIn).flatMap(itemsIn);
    const hint = singlesOutPair(items) ? decimalCommaHint(items) : "";
    context.fail("bad-value", at, `${keyword.text} takes ${form}.${hint}`);
  }
  if (!numbers.every(Number.isFinite))
    context.fail(
      "bad-value",
      at,
      `${keyword.text} takes finite numbers, not {${numbers.join(", ")}}.`,
    );
  return numbers;
}

export function positionAt(numbers: readonly number[], first: number, stride = 1): Position {
  return { x: numbers[first], y: numbers[first + stride], z: numbers[first + 2 * stride] };
}

/** From a direction and a point, three numbers each. */
export function axisAt(
  context: Context,
  node: Parameterised,
  numbers: readonly number[],
  first: number,
): Axis {
  const direction = directionAt(context, node, numbers, first);
  return {
    direction: times(direction, 1 / magnitude(direction)),
    through: positionAt(numbers, first + 3),
  };
}

function directionAt(
  context: Context,
  node: Parameterised,
  numbers: readonly number[],
  first: number,
): Position {
  const direction = positionAt(numbers, first);
  if (magnitude(direction) > 0) return direction;
  const message = `${node.keyword.text} needs a direction, which {0, 0, 0} is not.`;
  return context.fail("bad-value", node.parameters[0].range, message);
}

export function evaluateTransform(context: Context, node: Parameterised): Transform {
  const read = (form: string, ...counts: number[]): number[] =>
    evaluateParameters(context, node, counts, form);
  switch (node.keyword.text) {
    case "Translate":
      return translation(positionAt(read("{dx, dy, dz}", 3, 4, 5), 0));
    case "Rotate": {
      const numbers = read("{{axis}, {point}, angle}", 7);
      return rotation(axisAt(context, node, numbers, 0), numbers[6]);
    }
    case "Dilate": {
      const numbers = read("{{centre}, factor} or {{centre}, {x, y, z}}", 4, 6);
      return dilation(positionAt(numbers, 0), positionAt(numbers, 3, numbers.length === 6 ? 1 : 0));
    }
    case "Symmetry": {
      const numbers = read("{a, b, c, d}, for the plane ax + by + cz + d = 0", 3, 4);
      return reflection(directionAt(context, node, numbers, 0), numbers.at(3) ?? 0);
    }
    default: {
      const numbers = read("three or four rows of four numbers", 12, 16);
      const [x, y, z, shift] = [0, 1, 2, 3].map((column) => positionAt(numbers, column, 4));
      return { x, y, z, shift };
    }
  }
}
