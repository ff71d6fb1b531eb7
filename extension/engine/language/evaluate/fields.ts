/** Records size fields under their current spellings. The sizing stage gives them meaning. */
import type { FieldOption } from "../../model";
import { bySpelling } from "../facts/fact";
import { FIELDS, type FieldOptionFact } from "../facts/fields";
import type { Value } from "../observer";
import type { StoredField } from "../store/store";
import { suggestion } from "../suggest";
import type { Assignment, Expression, FieldStatement, OptionPath } from "../syntax/tree";
import type { Context } from "./context";
import { evaluateNewTag, tableFor } from "./definitions";
import { evaluate, evaluateNumber, evaluateNumbers, evaluateString } from "./expressions";
import { define, entityOf, evaluateMentions, evaluateTag } from "./tags";
import { isNumberList } from "./values";

const TYPES = bySpelling(FIELDS);

export function runField(context: Context, node: FieldStatement): void {
  const tag = evaluateNewTag(context, node.tag);
  define(context, context.store.fields, tag, node.tag.range, () => {
    const { text, range } = node.type;
    const type = TYPES.get(text)?.name;
    if (type) return { tag, type, origin: context.originOf(node.range), options: new Map() };
    const { hint, fixes } = suggestion(text, range, TYPES.keys());
    return context.fail("undefined-name", range, `There is no field type '${text}'.${hint}`, {
      fixes,
    });
  });
}

function fieldOf(context: Context, { index, range }: OptionPath): StoredField {
  if (!index) context.fail("bad-value", range, "A field needs a tag, as in Field[1].");
  const tag = evaluateTag(context, index);
  context.observer?.entity?.("reference", "Field", tag, index.range, context.frame);
  return entityOf(context, context.store.fields, { tag, range: index.range });
}

/** Nothing for a type that we do not honour, whose options pass unchecked. */
function optionOf(
  context: Context,
  { type }: StoredField,
  { name }: OptionPath,
): FieldOptionFact | undefined {
  const options = TYPES.get(type)?.options;
  const option = options?.get(name.text);
  if (option || !options) return option;
  const { hint, fixes } = suggestion(name.text, name.range, options.keys());
  return context.fail(
    "undefined-name",
    name.range,
    `A ${type} field has no option '${name.text}'.${hint}`,
    { fixes },
  );
}

export function runFieldOption(
  context: Context,
  target: OptionPath,
  { operator, value: node, range }: Assignment,
): void {
  const field = fieldOf(context, target);
  try {
    if (operator !== "=") context.fail("bad-value", range, "A field's option is set with '='.");
    const option = optionOf(context, field, target);
    const value = option ? optionValue(context, option, node) : uncheckedValue(context, node);
    field.options.set(option?.name ?? target.name.text, { value, range: node.range });
  } catch (error) {
    context.store.fields.markFailed(field.tag);
    throw error;
  }
}

function uncheckedValue(context: Context, node: Expression): FieldOption["value"] {
  const value = evaluate(context, node);
  return typeof value !== "object" || isNumberList(value) ? value : value.join("\n");
}

function optionValue(
  context: Context,
  { type, refersTo }: FieldOptionFact,
  node: Expression,
): FieldOption["value"] {
  if (type === "string") return evaluateString(context, node);
  const table = refersTo && tableFor(context.store, refersTo === "Curve" ? "Line" : refersTo);
  if (type === "list") {
    return table
      ? evaluateMentions(context, table, node).map(({ tag }) => tag)
      : evaluateNumbers(context, node);
  }
  const value = evaluateNumber(context, node);
  if (table)
    context.observer?.entity?.(
      "reference",
      table.kind,
      Math.trunc(value),
      node.range,
      context.frame,
    );
  return value;
}

export function readFieldOption(context: Context, node: OptionPath): Value {
  const field = fieldOf(context, node);
  const value = field.options.get(optionOf(context, field, node)?.name ?? node.name.text)?.value;
  return value ?? context.fail("bad-value", node.range, "This option has not been set.");
}
