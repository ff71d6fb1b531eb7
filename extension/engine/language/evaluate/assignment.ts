import type { SourceRange } from "../../source";
import type { Value } from "../observer";
import type { Assignment, AssignmentOperator, Name, Subscript } from "../syntax/tree";
import type { Context, Variable } from "./context";
import { evaluate, evaluateNumbers, evaluateString, operate } from "./expressions";
import { runFieldOption } from "./fields";
import { setOption } from "./options";
import { evaluateParameter } from "./parameters";
import { asNumber, asNumbers, isNumberList } from "./values";
import { isReserved, itemsOf, lookUp, resolveName } from "./variables";

export function runAssignment(context: Context, statement: Assignment): void {
  const { target, operator, value: node, range } = statement;
  if (target.kind === "option" && target.category.text === "Field") {
    return runFieldOption(context, target, statement);
  }
  // A colour may be a bare word such as Orange, which is no variable.
  if (target.kind === "option" && /^Color(\.|Table$)/.test(target.name.text)) return;
  let value: Value;
  if (node.kind === "parameter" && target.kind === "name") {
    value = evaluateParameter(context, node, resolveName(context, target));
  } else if (node.kind === "function" && node.name.text === "Str" && target.kind === "subscript") {
    value = node.operands.map((operand) => evaluateString(context, operand));
  } else value = evaluate(context, node);
  assign(context, target, operator, value, range);
}

export function assign(
  context: Context,
  target: Assignment["target"],
  operator: AssignmentOperator,
  value: Value,
  range: SourceRange,
): void {
  if (target.kind === "option") return setOption(context, target, operator, value, range);
  const node = target.kind === "name" ? target : target.name;
  const name = resolveName(context, node);
  let result: Variable;
  if (target.kind === "name") result = combineWhole(context, target, name, operator, value, range);
  else if (target.index) result = combineItems(context, target, name, operator, value, range);
  else result = combineLists(context, context.variables.get(name), operator, value, range);
  // Part of a list whose definition failed is no better known than the whole was.
  const partial = operator !== "=" || (target.kind === "subscript" && target.index !== undefined);
  if (partial && !context.variables.has(name) && context.failedNames.has(name)) return;
  setVariable(context, node, name, result);
}

export function setVariable(context: Context, node: Name, name: string, value: Variable): void {
  if (!context.variables.has(name)) {
    if (isReserved(name))
      context.fail("bad-value", node.range, `'${name}' is built in and cannot be assigned.`);
    context.spend(20, node.range);
  }
  context.variables.set(name, value);
  context.observer?.variable?.("definition", name, node.range, value);
}

/** Forgets a variable whose assignment failed, so that nothing is built on a stale value. */
export function markNameFailed(context: Context, node: Name): void {
  const name = resolveName(context, node);
  context.variables.delete(name);
  context.failedNames.add(name);
}

export function toVariable(value: Value): Variable {
  return typeof value === "object" ? value.slice() : value;
}

function combineWhole(
  context: Context,
  node: Name,
  name: string,
  operator: AssignmentOperator,
  value: Value,
  range: SourceRange,
): Variable {
  const single = typeof value !== "object" || value.length === 1;
  if (operator === "=") return typeof value === "object" && single ? value[0] : toVariable(value);
  const current = single ? lookUp(context, node, name) : (context.variables.get(name) ?? []);
  if (typeof current === "object") return combineLists(context, current, operator, value, range);
  return operate(
    context,
    operator[0],
    asNumber(context, current, node.range),
    asNumber(context, value, range),
    range,
  );
}

/** On a whole list, `+=` appends and `-=` removes. */
function combineLists(
  context: Context,
  current: Variable | undefined,
  operator: AssignmentOperator,
  value: Value,
  range: SourceRange,
): Variable {
  const given = itemsOf(toVariable(value));
  if (operator === "=") return given;
  if (operator !== "+=" && operator !== "-=") {
    context.fail("bad-value", range, `'${operator}' does not apply to a whole list.`);
  }
  const list = itemsOf(current ?? []);
  if (list.length > 0 && given.length > 0 && isNumberList(list) !== isNumberList(given)) {
    context.fail("bad-value", range, "A list holds numbers or strings, not both.");
  }
  const items: (number | string)[] = list;
  if (operator === "+=") context.allowList(list.length + given.length, range, given.length);
  else context.spend(Math.ceil((list.length * given.length) / 16), range);
  for (const item of given) {
    if (operator === "+=") items.push(item);
    else if (items.includes(item)) items.splice(items.indexOf(item), 1);
  }
  return list;
}

/** Writing past the end of a list fills the gap with zeros. */
function combineItems(
  context: Context,
  target: Subscript,
  name: string,
  operator: AssignmentOperator,
  value: Value,
  range: SourceRange,
): Variable {
  const indices = target.index ? evaluateNumbers(context, target.index).map(Math.trunc) : [];
  const numbers = asNumbers(context, value, range);
  if (indices.length !== numbers.length) {
    context.fail(
      "bad-value",
      range,
      `This assigns ${numbers.length} numbers to ${indices.length} of a list's items.`,
    );
  }
  const current =
    operator === "=" ? (context.variables.get(name) ?? []) : lookUp(context, target.name, name);
  const list = asNumbers(context, current, target.name.range) as number[];
  indices.forEach((index, position) => {
    if (!(index >= 0)) context.fail("bad-value", target.range, `A list has no item ${index}.`);
    context.allowList(index + 1, range, Math.max(0, index - list.length));
    while (list.length <= index) list.push(0);
    const given = numbers[position];
    list[index] =
      operator === "=" ? given : operate(context, operator[0], list[index], given, range);
  });
  return list;
}
