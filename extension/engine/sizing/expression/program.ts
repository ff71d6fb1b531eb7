/**
 * A formula as straight-line code over an array of registers. A tree of closures would be
 * shorter, but V8 boxes every number that passes between them, and this runs for each mesh node.
 */
import type { SizeFunction } from "../sizing";

export const enum Operation {
  Add,
  Subtract,
  Multiply,
  Divide,
  Remainder,
  Power,
  SquareRoot,
  Absolute,
  Exponential,
  Minimum,
  Maximum,
  /** Gives the left operand where the right is not zero, and zero elsewhere. */
  Mask,
  Call,
}

type Callee = (left: number, right: number) => number;

/** A number known while compiling, or the register that will hold one. */
export type Operand = number | { readonly register: number };

export const X: Operand = { register: 0 };
export const Y: Operand = { register: 1 };

/** Each instruction is an operation, then its target, left and right registers, then its callee. */
const INSTRUCTION_LENGTH = 5;

/** Builds a program, folding constants and computing each repeated term once. */
export class ProgramBuilder {
  private readonly code: number[] = [];
  private readonly initialRegisters = [0, 0];
  private readonly callees: Callee[] = [];
  private readonly results = new Map<string, Operand>();

  apply(operation: Operation | Callee, left: Operand, right: Operand = 0): Operand {
    const [opcode, callee] =
      typeof operation === "function" ? [Operation.Call, this.indexOf(operation)] : [operation, 0];
    if (typeof left === "number" && typeof right === "number") {
      const registers = Float64Array.of(left, right);
      run(Int32Array.of(opcode, 0, 0, 1, callee), registers, this.callees);
      return registers[0];
    }
    const key = [opcode, callee, left, right].map(describe).join();
    let result = this.results.get(key);
    if (result === undefined) {
      const register = this.initialRegisters.push(0) - 1;
      this.code.push(opcode, register, this.registerOf(left), this.registerOf(right), callee);
      this.results.set(key, (result = { register }));
    }
    return result;
  }

  finish(result: Operand): SizeFunction | number {
    if (typeof result === "number") return result;
    const code = Int32Array.from(this.code);
    const registers = Float64Array.from(this.initialRegisters);
    const { callees } = this;
    const { register } = result;
    return (x, y) => {
      registers[0] = x;
      registers[1] = y;
      run(code, registers, callees);
      return registers[register];
    };
  }

  private registerOf(operand: Operand): number {
    return typeof operand === "number" ? this.initialRegisters.push(operand) - 1 : operand.register;
  }

  private indexOf(callee: Callee): number {
    const index = this.callees.indexOf(callee);
    return index >= 0 ? index : this.callees.push(callee) - 1;
  }
}

function describe(operand: Operand): string {
  return typeof operand === "number" ? String(operand) : `r${operand.register}`;
}

function run(code: Int32Array, registers: Float64Array, callees: readonly Callee[]): void {
  for (let at = 0; at < code.length; at += INSTRUCTION_LENGTH) {
    const target = code[at + 1];
    const left = registers[code[at + 2]];
    const right = registers[code[at + 3]];
    const operation: Operation = code[at];
    // prettier-ignore
    switch (operation) {
      case Operation.Add: registers[target] = left + right; break;
      case Operation.Subtract: registers[target] = left - right; break;
      case Operation.Multiply: registers[target] = left * right; break;
      case Operation.Divide: registers[target] = left / right; break;
      case Operation.Remainder: registers[target] = left % right; break;
      case Operation.Power: registers[target] = left ** right; break;
      case Operation.SquareRoot: registers[target] = Math.sqrt(left); break;
      case Operation.Absolute: registers[target] = Math.abs(left); break;
      case Operation.Exponential: registers[target] = Math.exp(left); break;
      case Operation.Minimum: registers[target] = Math.min(left, right); break;
      case Operation.Maximum: registers[target] = Math.max(left, right); break;
      case Operation.Mask: registers[target] = right === 0 ? 0 : left; break;
      case Operation.Call: registers[target] = callees[code[at + 4]](left, right); break;
    }
  }
}
