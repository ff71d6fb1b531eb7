/** A formula in x and y, as a function that gives its derivatives too. */
import { compileExpression } from "../../sizing/expression/compile";
import { CONSTANTS } from "../../sizing/expression/functions";
import { type Expression, ExpressionError, parseExpression } from "../../sizing/expression/syntax";
import { constant, type Jet } from "./jet";
import { SMOOTH_FUNCTIONS } from "./smooth-functions";

export type Formula = (x: Jet, y: Jet) => Jet;

const ARGUMENTS = [
  ["x", "x"],
  ["y", "y"],
] as const;

/** Throws an ExpressionError. Powers bind as in mathematics, and may be written as in Python. */
export function compileFormula(text: string, values: Record<string, number> = {}): Formula {
  const { expression } = parseExpression(text.replaceAll("**", "^ "), { powerBeforeSign: true });
  const numbers = new Map([...CONSTANTS, ...Object.entries(values)]);
  // This finds unknown names, and calls with the wrong number of values.
  compileExpression(expression, new Map<string, "x" | "y" | number>([...numbers, ...ARGUMENTS]));
  return differentiated(expression, numbers);
}

/** What is wrong with an exact solution as it is typed, if anything is. */
export function faultInFormula(text: string): string | undefined {
  try {
    compileFormula(text);
    return undefined;
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    return `At character ${error.offset + 1}, ${error.message}.`;
  }
}

function differentiated(node: Expression, numbers: ReadonlyMap<string, number>): Formula {
  if (node.kind === "call") {
    const apply = SMOOTH_FUNCTIONS.get(node.name.toLowerCase());
    if (!apply) throw new ExpressionError(`'${node.name}' cannot be differentiated`, node.offset);
    const [first, second] = node.operands.map((each) => differentiated(each, numbers));
    if (node.operands.length === 2) return (x, y) => apply(first(x, y), second(x, y));
    return (x, y) => apply(first(x, y), x);
  }
  const value = node.kind === "number" ? node.value : numbers.get(node.name);
  if (value === undefined)
    return node.kind === "name" && node.name === "x" ? (x) => x : (_, y) => y;
  const jet = constant(value);
  return () => jet;
}
