import { type Operand, Operation, type ProgramBuilder } from "./program";

export interface FormulaFunction {
  /** Absent where any number of operands will do. */
  readonly operandCount?: number;
  emit(program: ProgramBuilder, operands: readonly Operand[]): Operand;
}

type Primitive = Parameters<ProgramBuilder["apply"]>[0];

function unary(primitive: Primitive, fixedRight = 0): FormulaFunction {
  return { operandCount: 1, emit: (program, [only]) => program.apply(primitive, only, fixedRight) };
}

function binary(primitive: Primitive): FormulaFunction {
  return { ...reduction(primitive), operandCount: 2 };
}

function reduction(primitive: Primitive): FormulaFunction {
  return {
    emit: (program, operands) =>
      operands.reduce((left, right) => program.apply(primitive, left, right)),
  };
}

const power: FormulaFunction = {
  operandCount: 2,
  emit: (program, [base, exponent]) =>
    exponent === 2
      ? program.apply(Operation.Multiply, base, base)
      : program.apply(Operation.Power, base, exponent),
};

const sum = reduction(Operation.Add);
const equal = (left: number, right: number): number => Number(left === right);

const mean: FormulaFunction = {
  emit: (program, operands) =>
    program.apply(Operation.Divide, sum.emit(program, operands), operands.length),
};

/** Both branches are computed; the one not taken is masked out, even if it is not a number. */
const conditional: FormulaFunction = {
  operandCount: 3,
  emit: (program, [condition, whenTrue, whenFalse]) =>
    sum.emit(program, [
      program.apply(Operation.Mask, whenTrue, condition),
      program.apply(Operation.Mask, whenFalse, program.apply(equal, condition, 0)),
    ]),
};

function factorial(value: number): number {
  let product = value >= 0 ? 1 : NaN;
  for (let factor = 2; factor <= value && product < Infinity; factor++) product *= factor;
  return product;
}

/** Operators by their sign, and functions by their name in lower case. */
export const FUNCTIONS: ReadonlyMap<string, FormulaFunction> = new Map(
  Object.entries({
    "+": binary(Operation.Add),
    "-": binary(Operation.Subtract),
    "*": binary(Operation.Multiply),
    "/": binary(Operation.Divide),
    "%": binary(Operation.Remainder),
    "^": power,
    "<": binary((left, right) => Number(left < right)),
    "<=": binary((left, right) => Number(left <= right)),
    ">": binary((left, right) => Number(left > right)),
    ">=": binary((left, right) => Number(left >= right)),
    "==": binary(equal),
    "!=": binary((left, right) => Number(left !== right)),
    "&&": binary((left, right) => Number(left !== 0 && right !== 0)),
    "||": binary((left, right) => Number(left !== 0 || right !== 0)),
    "?": conditional,
    neg: unary(Operation.Multiply, -1),
    abs: unary(Operation.Absolute),
    fabs: unary(Operation.Absolute),
    sqrt: unary(Operation.SquareRoot),
    exp: unary(Operation.Exponential),
    log: unary(Math.log),
    log10: unary(Math.log10),
    sin: unary(Math.sin),
    cos: unary(Math.cos),
    tan: unary(Math.tan),
    asin: unary(Math.asin),
    acos: unary(Math.acos),
    atan: unary(Math.atan),
    atan2: binary(Math.atan2),
    sinh: unary(Math.sinh),
    cosh: unary(Math.cosh),
    tanh: unary(Math.tanh),
    atanh: unary(Math.atanh),
    hypot: binary(Math.hypot),
    deg: unary(Operation.Multiply, 180 / Math.PI),
    rad: unary(Operation.Multiply, Math.PI / 180),
    floor: unary(Math.floor),
    ceil: unary(Math.ceil),
    round: unary(Math.round),
    trunc: unary(Math.trunc),
    fac: unary(factorial),
    sign: unary((value) => (value < 0 ? -1 : 1)),
    step: unary((value) => (value < 0 ? 0 : 1)),
    min: reduction(Operation.Minimum),
    max: reduction(Operation.Maximum),
    sum,
    med: mean,
  }),
);

export const CONSTANTS: ReadonlyMap<string, number> = new Map([
  ["pi", Math.PI],
  ["Pi", Math.PI],
  ["e", Math.E],
]);
