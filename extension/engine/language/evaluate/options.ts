import type { Model } from "../../model";
import { DEFAULT_OPTIONS, LARGEST_MINIMUM_ANGLE } from "../../options";
import type { SourceRange } from "../../source";
import { bySpelling } from "../facts/fact";
import { INERT_OPTIONS, OPTIONS, type OptionFact } from "../facts/options";
import type { Value } from "../observer";
import { suggestion } from "../suggest";
import type { AssignmentOperator, OptionPath } from "../syntax/tree";
import type { Context } from "./context";
import { operate } from "./expressions";
import { readFieldOption } from "./fields";
import { reportMissing, toTag } from "./tags";
import { asNumber, asNumbers, asString } from "./values";

/** Options of a window that is not there, which read as 0. The model's extent is not among them. */
const WINDOW_STATE =
  /^(View|PostProcessing|Print|Solver|General(?!\.(M(in|ax)[XYZ]|BoundingBoxSize)$))\./;

const FACTS = bySpelling(OPTIONS);

export function numericOption(context: Context, name: string): number {
  return Number(context.options.get(name)?.value ?? FACTS.get(name)?.defaultValue);
}

function spelling({ category, name }: OptionPath): string {
  return `${category.text}.${name.text}`;
}

export function readOption(context: Context, node: OptionPath): Value {
  if (node.category.text === "Field") return readFieldOption(context, node);
  const name = spelling(node);
  const fact = FACTS.get(name);
  if (fact) return context.options.get(fact.name)?.value ?? fact.defaultValue;
  if (name === "General.FileName") return [...context.trees.keys()][0];
  const value = context.options.get(name)?.value ?? (WINDOW_STATE.test(name) ? 0 : undefined);
  return value ?? context.refuse(node.range, `Reading ${name}`);
}

export function setOption(
  context: Context,
  node: OptionPath,
  operator: AssignmentOperator,
  given: Value,
  range: SourceRange,
): void {
  const name = spelling(node);
  const fact = FACTS.get(name);
  context.spend(10, range);
  if (fact && typeof fact.defaultValue !== "number") {
    if (operator !== "=") context.fail("bad-value", range, `${name} is set with '='.`);
    const value = fact.choices
      ? chosenWord(context, fact.name, fact.choices, given, range)
      : curveTags(context, given, range);
    context.options.set(fact.name, { value, range });
  } else if (fact) {
    let value = asNumber(context, given, range);
    if (operator !== "=")
      value = operate(context, operator[0], numericOption(context, fact.name), value, range);
    setKnownOption(context, fact.name, value, range);
  } else if (!INERT_OPTIONS.test(name)) {
    const { hint, fixes } = suggestion(name, node.range, FACTS.keys());
    context.spend(1000, range);
    if (hint || !/^(Mesh|Geometry)\./.test(name)) {
      context.fail("undefined-name", node.range, `There is no option ${name}.${hint}`, { fixes });
    }
    context.report(
      "unsupported",
      node.range,
      `The option ${name} is not supported and has no effect.`,
    );
  } else if (operator === "=" && typeof given !== "object") {
    context.options.set(name, { value: given, range });
  }
}

function chosenWord(
  context: Context,
  name: string,
  choices: readonly string[],
  given: Value,
  range: SourceRange,
): string {
  const word = asString(context, given, range);
  if (choices.includes(word)) return word;
  const listed = choices.map((choice) => `"${choice}"`).join(", ");
  return context.fail("bad-value", range, `${name} takes one of ${listed}.`);
}

function curveTags(context: Context, given: Value, range: SourceRange): number[] {
  return asNumbers(context, given, range).map((tag) => Math.abs(toTag(context, tag, range)));
}

export function setKnownOption(
  context: Context,
  name: string,
  value: number,
  range: SourceRange,
): void {
  if (Number.isNaN(value))
    context.fail("bad-value", range, `The value of ${name} is not a number.`);
  if (name === "Mesh.MinimumAngle" && !(value >= 0 && value <= LARGEST_MINIMUM_ANGLE))
    context.fail("bad-value", range, `${name} runs from 0 to ${LARGEST_MINIMUM_ANGLE} degrees.`);
  context.options.set(name, { value, range });
}

/** The options as the script left them. Only now is it known which we have to decline. */
export function finishOptions(context: Context): Pick<Model, "options" | "optionRanges"> {
  const options = { ...DEFAULT_OPTIONS };
  const optionRanges: Model["optionRanges"] = {};
  for (const fact of OPTIONS) {
    const setting = context.options.get(fact.name);
    if (!setting) continue;
    const { value, range } = setting;
    if (fact.instead && value !== fact.defaultValue) {
      context.report("unsupported", range, `${fact.name} is not supported: ${fact.instead}.`);
    }
    if (!fact.sets) continue;
    Object.assign(options, { [fact.sets]: modelValue(context, fact, value, range) });
    optionRanges[fact.sets] = range;
  }
  const { curves } = context.store;
  for (const tag of options.marchCurves) {
    if (optionRanges.marchCurves && !curves.items.has(tag))
      reportMissing(context, curves, tag, optionRanges.marchCurves);
  }
  return { options, optionRanges };
}

function modelValue(
  context: Context,
  { sets }: OptionFact,
  value: Value,
  range: SourceRange,
): Value | boolean {
  if (typeof value !== "number") return value;
  if (sets && typeof DEFAULT_OPTIONS[sets] === "boolean") return value !== 0;
  if (sets === "sizeFromCurvature" && value === 1)
    return numericOption(context, "Mesh.MinimumElementsPerTwoPi");
  if (sets !== "elementOrder") return value;
  if (value >= 3)
    context.report(
      "unsupported",
      range,
      `Elements of order ${value} are not supported: order 2 is used.`,
    );
  return value >= 2 ? 2 : 1;
}
