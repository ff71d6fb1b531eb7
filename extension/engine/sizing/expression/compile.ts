import type { SizeFunction } from "../sizing";
import { CONSTANTS, FUNCTIONS } from "./functions";
import { type Operand, ProgramBuilder, X, Y } from "./program";
import { type Expression, ExpressionError } from "./syntax";

/** What a name stands for: one of the two arguments, a number, or a function of the arguments. */
export type Binding = "x" | "y" | number | SizeFunction;

/** Gives a number where the formula is constant. Throws an ExpressionError at an unknown name. */
export function compileExpression(
  expression: Expression,
  bindings: ReadonlyMap<string, Binding>,
): SizeFunction | number {
  const program = new ProgramBuilder();

  function emit(node: Expression): Operand {
    if (node.kind === "number") return node.value;
    const { name, offset } = node;
    if (node.kind === "name") {
      const binding = bindings.get(name) ?? CONSTANTS.get(name);
      if (binding === undefined) throw new ExpressionError(`'${name}' is not known`, offset);
      if (typeof binding === "function") return program.apply(binding, X, Y);
      return binding === "x" ? X : binding === "y" ? Y : binding;
    }
    const called = FUNCTIONS.get(name.toLowerCase());
    if (!called) throw new ExpressionError(`there is no function '${name}'`, offset);
    const given = node.operands.length;
    const wanted = called.operandCount ?? given;
    if (given !== wanted) {
      const takes = wanted === 1 ? "one value" : `${wanted} values`;
      throw new ExpressionError(`'${name}' takes ${takes}, not ${given}`, offset);
    }
    return called.emit(program, node.operands.map(emit));
  }

  return program.finish(emit(expression));
}

/** The variables that a formula reads, each once. */
export function namesIn(expression: Expression, names = new Set<string>()): Set<string> {
  if (expression.kind === "name") names.add(expression.name);
  if (expression.kind === "call") for (const each of expression.operands) namesIn(each, names);
  return names;
}
