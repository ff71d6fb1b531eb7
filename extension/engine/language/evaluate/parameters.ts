/** `DefineConstant`, `DefineNumber` and `DefineString`: values that the caller may override. */
import type { Parameter } from "../../model";
import type { Value } from "../observer";
import type { ConstantsStatement, Expression, ParameterExpression } from "../syntax/tree";
import { setVariable, toVariable } from "./assignment";
import type { Context } from "./context";
import { evaluate, evaluateNumber, evaluateNumbers, evaluateString } from "./expressions";
import { resolveName } from "./variables";

export function runConstants(context: Context, { entries }: ConstantsStatement): void {
  for (const { name: node, value } of entries) {
    const name = resolveName(context, node);
    const existing = context.variables.get(name);
    if (existing !== undefined)
      context.observer?.variable?.("reference", name, node.range, existing);
    else
      setVariable(
        context,
        node,
        name,
        value ? toVariable(evaluateParameter(context, value, name)) : 0,
      );
  }
}

export function evaluateParameter(
  context: Context,
  node: ParameterExpression,
  variable: string | undefined,
): Value {
  const defaultValue = evaluate(context, node.value);
  if (typeof defaultValue === "object") return defaultValue;
  const attribute = (keyword: string): Expression | undefined =>
    node.attributes.find((clause) => clause.keyword === keyword)?.value;
  const numeric = (keyword: string): number | undefined => {
    const setting = attribute(keyword);
    return setting && evaluateNumber(context, setting);
  };
  const labelNode = attribute("Name");
  const label = labelNode ? evaluateString(context, labelNode) : variable;
  if (label === undefined) return defaultValue;
  const name = variable ?? label;
  const readOnly = Boolean(numeric("ReadOnly"));
  const stored = labelNode && context.labelledValues.get(label);
  const value = readOnly
    ? defaultValue
    : (override(context, node, name, label, defaultValue) ?? stored ?? defaultValue);
  if (labelNode) context.labelledValues.set(label, value);
  if (readOnly || context.parameters.has(name)) return value;
  const rangeNode = attribute("Range");
  const bounds = rangeNode ? evaluateNumbers(context, rangeNode) : [];
  const choices = attribute("Choices");
  context.spend(100, node.range);
  context.parameters.set(name, {
    name,
    label,
    value,
    defaultValue,
    defaultRange: node.value.range,
    minimum: numeric("Min") ?? bounds.at(0),
    maximum: numeric("Max") ?? bounds.at(1),
    step: numeric("Step") ?? bounds.at(2),
    choices: choices && evaluateChoices(context, choices),
  });
  return value;
}

function override(
  context: Context,
  node: ParameterExpression,
  name: string,
  label: string,
  defaultValue: number | string,
): number | string | undefined {
  const { parameters } = context.settings;
  const given = parameters?.get(name) ?? parameters?.get(label);
  if (given === undefined) return undefined;
  if (typeof defaultValue === "string") return String(given);
  if (given !== "" && Number.isFinite(Number(given))) return Number(given);
  return context.fail(
    "bad-value",
    node.range,
    `'${name}' takes a number, but was set to '${given}'.`,
  );
}

function evaluateChoices(context: Context, node: Expression): Parameter["choices"] {
  return (node.kind === "list" ? node.items : [node]).flatMap((item) => {
    const given = evaluate(context, item);
    const values: readonly (number | string)[] = typeof given === "object" ? given : [given];
    const label = item.kind === "labelled" ? evaluateString(context, item.label) : undefined;
    return values.map((value) => ({ value, label: label ?? String(value) }));
  });
}
