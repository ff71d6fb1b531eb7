import type { SourceRange } from "../../source";
import type { Value } from "../observer";
import { NumberList } from "../syntax/number-list";
import type { Binary, Expression, RangeExpression } from "../syntax/tree";
import { assign } from "./assignment";
import type { Context } from "./context";
import { callFunction } from "./functions";
import { evaluateOperation } from "./operations";
import { readOption } from "./options";
import { evaluateParameter } from "./parameters";
import { evaluateSelection, groupName } from "./queries";
import { asNumber, asNumbers, asString, isNumberList } from "./values";
import { countItems, readName, readSubscript } from "./variables";

export function evaluate(context: Context, node: Expression): Value {
  context.spend(1, node.range);
  switch (node.kind) {
    case "number":
    case "string":
      return node.value;
    case "name":
      return readName(context, node);
    case "binary":
      return evaluateBinary(context, node);
    case "unary":
      if (node.operator === "!") return Number(!evaluateNumber(context, node.operand));
      return scaled(context, node.operator === "-" ? -1 : 1, node.operand);
    case "conditional":
      return evaluate(
        context,
        evaluateNumber(context, node.condition) ? node.whenTrue : node.whenFalse,
      );
    case "list":
      if (!(node instanceof NumberList)) return concatenate(context, node.items);
      context.spend(node.range.end - node.range.start, node.range);
      return node.values;
    case "range":
      return evaluateRange(context, node);
    case "subscript":
      return readSubscript(context, node);
    case "count":
      return countItems(context, node.list);
    case "function":
      return callFunction(context, node);
    case "option":
      return readOption(context, node);
    case "increment": {
      const before = evaluateNumber(context, node.target);
      assign(context, node.target, "+=", node.change, node.range);
      return before;
    }
    case "selection":
      return evaluateSelection(context, node);
    case "operation":
      return evaluateOperation(context, node);
    case "parameter":
      return evaluateParameter(context, node, undefined);
    case "labelled":
      return evaluate(context, node.value);
    case "all":
      return context.fail("bad-value", node.range, "Say of what kind, as in Curve{:}.");
  }
}

export function evaluateNumber(context: Context, node: Expression): number {
  return asNumber(context, evaluate(context, node), node.range);
}

export function evaluateNumbers(context: Context, node: Expression): readonly number[] {
  return asNumbers(context, evaluate(context, node), node.range);
}

export function evaluateString(context: Context, node: Expression): string {
  if (node.kind === "selection" && node.by === "physical") return groupName(context, node);
  return asString(context, evaluate(context, node), node.range);
}

/** The numbers of several expressions, as one list. */
export function concatenate(context: Context, nodes: readonly Expression[]): number[] {
  const numbers: number[] = [];
  for (const node of nodes) {
    const value = evaluate(context, node);
    if (typeof value === "number") numbers.push(value);
    else {
      context.allowList(numbers.length + value.length, node.range, value.length);
      for (const item of asNumbers(context, value, node.range)) numbers.push(item);
    }
  }
  return numbers;
}

/** Steps accumulate without tolerance, as in Gmsh: `{0:0.3:0.1}` has three items. */
function evaluateRange(context: Context, node: RangeExpression): number[] {
  const from = evaluateNumber(context, node.from);
  const to = evaluateNumber(context, node.to);
  const step = node.step ? evaluateNumber(context, node.step) : from < to ? 1 : -1;
  if (step === 0 || Number.isNaN(from + to + step)) {
    context.fail("bad-value", node.range, `A range cannot run from ${from} to ${to} by ${step}.`);
  }
  const numbers: number[] = [];
  for (let value = from; step > 0 ? value <= to : value >= to; value += step) {
    context.allowList(numbers.push(value), node.range, 1);
  }
  return numbers;
}

function scaled(context: Context, factor: number, node: Expression): Value {
  const value = evaluate(context, node);
  if (typeof value === "number") return factor * value;
  context.spend(value.length, node.range);
  return asNumbers(context, value, node.range).map((item) => factor * item);
}

/** A long sum leans left without bound, so its spine is walked and not recursed. */
function evaluateBinary(context: Context, node: Binary): Value {
  if (node.left.kind !== "binary") return applyBinary(context, evaluate(context, node.left), node);
  const spine: Binary[] = [];
  let leftmost: Expression = node;
  for (; leftmost.kind === "binary"; leftmost = leftmost.left) spine.push(leftmost);
  let value = evaluate(context, leftmost);
  for (let index = spine.length - 1; index >= 0; index--)
    value = applyBinary(context, value, spine[index]);
  return value;
}

function isVector(value: Value): value is readonly number[] {
  return isNumberList(value) && value.length === 3;
}

function applyBinary(context: Context, leftValue: Value, node: Binary): Value {
  if (isVector(leftValue) && (node.operator === "+" || node.operator === "-")) {
    const right = evaluate(context, node.right);
    if (isVector(right))
      return leftValue.map((item, axis) => OPERATORS[node.operator](item, right[axis]));
  }
  const left = asNumber(context, leftValue, node.left.range);
  if (node.operator === "&&" && left === 0) return 0;
  if (node.operator === "||" && left !== 0) return 1;
  if (node.operator === "*") return scaled(context, left, node.right);
  return operate(context, node.operator, left, evaluateNumber(context, node.right), node.range);
}

export function operate(
  context: Context,
  operator: string,
  left: number,
  right: number,
  range: SourceRange,
): number {
  if ((operator === "/" && right === 0) || (operator === "%" && Math.trunc(right) === 0)) {
    context.fail("bad-value", range, "This divides by zero.");
  }
  return OPERATORS[operator](left, right);
}

const OPERATORS: Readonly<Record<string, (left: number, right: number) => number>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "%": (left, right) => Math.trunc(left) % Math.trunc(right),
  "^": (left, right) => left ** right,
  "<": (left, right) => Number(left < right),
  ">": (left, right) => Number(left > right),
  "<=": (left, right) => Number(left <= right),
  ">=": (left, right) => Number(left >= right),
  "==": (left, right) => Number(left === right),
  "!=": (left, right) => Number(left !== right),
  "&&": (left, right) => Number(left !== 0 && right !== 0),
  "||": (left, right) => Number(left !== 0 || right !== 0),
  "&": (left, right) => left & right,
  "|": (left, right) => left | right,
  "<<": (left, right) => left << right,
  ">>": (left, right) => left >> right,
};
