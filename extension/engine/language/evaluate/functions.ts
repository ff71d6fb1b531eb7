import type { SourceRange } from "../../source";
import { bySpelling } from "../facts/fact";
import { FUNCTIONS } from "../facts/functions";
import type { Value } from "../observer";
import type { Expression, FunctionCall, Name } from "../syntax/tree";
import type { Context } from "./context";
import { decimalCommaHint } from "./decimal-comma";
import {
  concatenate,
  evaluate,
  evaluateNumber,
  evaluateNumbers,
  evaluateString,
} from "./expressions";
import { fileExists, listFromFile } from "./files";
import { formatNumbers, splitPath } from "./strings";
import { asNumbers } from "./values";
import { itemsOf, readName, readSubscript, resolveName } from "./variables";

/** A call under way, through which a function evaluates the operands that it needs. */
class Call {
  constructor(
    readonly context: Context,
    readonly node: FunctionCall,
  ) {}

  has(index: number): boolean {
    return index < this.node.operands.length;
  }

  number(index: number): number {
    return evaluateNumber(this.context, this.node.operands[index]);
  }

  string(index: number): string {
    const text = evaluateString(this.context, this.node.operands[index]);
    this.context.spend(text.length, this.node.range);
    return text;
  }

  value(index: number): Value {
    return evaluate(this.context, this.node.operands[index]);
  }

  name(): Name {
    const [operand] = this.node.operands;
    if (operand.kind === "name") return operand;
    if (operand.kind === "subscript" && !operand.index) return operand.name;
    return this.context.fail("bad-value", operand.range, "Expected the name of a variable.");
  }

  nameExists(): boolean {
    const name = resolveName(this.context, this.name());
    return this.context.variables.has(name) || this.context.failedNames.has(name);
  }

  join(parts: readonly string[], separator: string): string {
    const length = parts.reduce((sum, part) => sum + part.length + separator.length, 0);
    this.context.allowString(length, this.node.range);
    return parts.join(separator);
  }

  strings(): string[] {
    return this.node.operands.map((_, index) => this.string(index));
  }
}

type Implementation = readonly [fewest: number, most: number, run: (call: Call) => Value];

function unary(apply: (x: number) => number): Implementation {
  return [1, 1, (call) => apply(call.number(0))];
}

function binary(apply: (x: number, y: number) => number): Implementation {
  return [2, 2, (call) => apply(call.number(0), call.number(1))];
}

function onString(apply: (text: string) => Value): Implementation {
  return [1, 1, (call) => apply(call.string(0))];
}

function withFallback(find: (call: Call) => Value | undefined, fallback: Value): Implementation {
  return [1, 2, (call) => find(call) ?? (call.has(1) ? call.value(1) : fallback)];
}

function onFile(
  read: (context: Context, name: string, range: SourceRange) => Value,
): Implementation {
  return [1, 1, (call) => read(call.context, call.string(0), call.node.operands[0].range)];
}

const labelled = (call: Call): Value | undefined => call.context.labelledValues.get(call.string(0));

const IMPLEMENTATIONS: Readonly<Record<string, Implementation | undefined>> = {
  Abs: [1, 1, magnitudes],
  Acos: unary(Math.acos),
  Asin: unary(Math.asin),
  Atan: unary(Math.atan),
  Atan2: binary(Math.atan2),
  Ceil: unary(Math.ceil),
  Cos: unary(Math.cos),
  Cosh: unary(Math.cosh),
  Exp: unary(Math.exp),
  Floor: unary(Math.floor),
  Fmod: binary((x, y) => x % y),
  Hypot: binary((x, y) => Math.sqrt(x * x + y * y)),
  Log: unary(Math.log),
  Log10: unary(Math.log10),
  Max: binary(Math.max),
  Min: binary(Math.min),
  Rand: [1, 1, (call) => call.number(0) * nextRandom(call.context)],
  Round: unary((x) => Math.floor(x + 0.5)),
  Sin: unary(Math.sin),
  Sinh: unary(Math.sinh),
  Sqrt: unary(Math.sqrt),
  Step: unary((x) => Number(x >= 0)),
  Tan: unary(Math.tan),
  Tanh: unary(Math.tanh),
  List: [1, 1, listItems],
  LinSpace: [3, 3, evenlySpaced],
  LogSpace: [3, 3, (call) => evenlySpaced(call).map((exponent) => 10 ** exponent)],
  Unique: [1, 1, unique],
  Exists: [1, 1, (call) => Number(call.nameExists())],
  FileExists: onFile(fileExists),
  ListFromFile: onFile(listFromFile),
  Find: [2, 2, countFound],
  GetEnv: [1, 1, environment],
  AbsolutePath: [1, 1, samePath],
  FixRelativePath: [1, 1, samePath],
  GetForced: withFallback(forced, 0),
  GetForcedStr: withFallback(forced, ""),
  GetNumber: withFallback(labelled, 0),
  GetString: withFallback(labelled, ""),
  GetValue: [2, 2, (call) => call.number(1)],
  GetStringValue: [2, 2, (call) => call.string(1)],
  Sprintf: [1, Infinity, ({ context, node }) => evaluateFormat(context, node.operands, node.range)],
  Str: [1, Infinity, (call) => call.join(call.strings(), "\n")],
  StrCat: [1, Infinity, (call) => call.join(call.strings(), "")],
  StrChoice: [3, 3, (call) => call.string(call.number(0) ? 1 : 2)],
  StrCmp: [2, 2, (call) => compare(call.string(0), call.string(1))],
  StrFind: [2, 2, (call) => Number(call.string(0).includes(call.string(1)))],
  StrLen: onString((text) => text.length),
  StrPrefix: onString((path) => path.replace(/\.[^./\\]*$/, "")),
  StrRelative: onString((path) => splitPath(path).file),
  StrReplace: [3, 3, (call) => call.join(call.string(0).split(call.string(1)), call.string(2))],
  StrSub: [
    2,
    3,
    (call) =>
      call
        .string(0)
        .slice(call.number(1))
        .slice(0, call.has(2) ? call.number(2) : undefined),
  ],
  DirName: onString((path) => splitPath(path).folder),
  UpperCase: onString((text) => text.toUpperCase()),
  LowerCase: onString((text) => text.toLowerCase()),
  NameToString: [1, 1, (call) => resolveName(call.context, call.name())],
  TextAttributes: [0, Infinity, () => 0],
};

const FACTS = bySpelling(FUNCTIONS);

export function callFunction(context: Context, node: FunctionCall): Value {
  const { text } = node.name;
  const fact = FACTS.get(text);
  const implementation = fact && IMPLEMENTATIONS[fact.name];
  if (!fact || !implementation) return context.refuse(node.name.range, text);
  const [fewest, most, run] = implementation;
  if (node.operands.length < fewest || node.operands.length > most) {
    const hint = decimalCommaHint(node.operands);
    context.fail(
      "bad-value",
      node.range,
      `Wrong number of arguments: write ${fact.signature}.${hint}`,
    );
  }
  context.spend(3, node.range);
  return run(new Call(context, node));
}

/** The operands of `Sprintf`, `Printf` and their kin, as one string. */
export function evaluateFormat(
  context: Context,
  operands: readonly Expression[],
  range: SourceRange,
): string {
  if (operands.length === 0) context.fail("bad-value", range, "Expected a string to format.");
  const format = evaluateString(context, operands[0]);
  const numbers = concatenate(context, operands.slice(1));
  context.spend(format.length + 40 * numbers.length, range);
  const text = formatNumbers(format, numbers);
  if (text === undefined)
    context.fail("bad-value", range, "The format asks for more numbers than are given.");
  context.allowString(text.length, range);
  return text;
}

function magnitudes(call: Call): Value {
  const value = call.value(0);
  if (typeof value === "number") return Math.abs(value);
  call.context.spend(value.length, call.node.range);
  return asNumbers(call.context, value, call.node.range).map(Math.abs);
}

function listItems(call: Call): Value {
  const [{ kind, range }] = call.node.operands;
  if (kind !== "name") return call.value(0);
  return readSubscript(call.context, {
    kind: "subscript",
    range,
    name: call.name(),
    index: undefined,
  });
}

function evenlySpaced(call: Call): number[] {
  const [from, to, length] = [call.number(0), call.number(1), Math.trunc(call.number(2))];
  if (!(length >= 2))
    call.context.fail("bad-value", call.node.range, "The count must be at least 2.");
  call.context.allowList(length, call.node.range, 4 * length);
  return Array.from({ length }, (_, index) => from + ((to - from) * index) / (length - 1));
}

function unique({ context, node }: Call): number[] {
  const numbers = evaluateNumbers(context, node.operands[0]);
  context.spend(10 * numbers.length, node.range);
  return [...new Set(numbers)].sort((first, second) => first - second);
}

/** How many of the first list's numbers the second holds. */
function countFound({ context, node }: Call): number {
  const [sought, list] = node.operands.map((operand) => evaluateNumbers(context, operand));
  context.spend(4 * (sought.length + list.length), node.range);
  const present = new Set(list);
  return sought.filter((number) => present.has(number)).length;
}

/** A variable's value or one item of it, if there is one. */
function forced(call: Call): Value | undefined {
  const { context, node } = call;
  const [operand] = node.operands;
  if (operand.kind !== "subscript" || !operand.index)
    return call.nameExists() ? readName(context, call.name()) : undefined;
  const list = context.variables.get(resolveName(context, operand.name)) ?? [];
  return itemsOf(list)[Math.trunc(evaluateNumber(context, operand.index))];
}

function environment({ context, node }: Call): string {
  const message =
    "GetEnv is not supported: it gives an empty string, as the file alone decides the mesh.";
  context.report("unsupported", node.name.range, message);
  return "";
}

/** Such a path is taken from this file's folder, as any other is, so it needs no change. */
function samePath(call: Call): string {
  return call.string(0);
}

function compare(first: string, second: string): number {
  return Number(first > second) - Number(first < second);
}

/** Lehmer's generator from a fixed seed, because the file alone decides the mesh. */
function nextRandom(context: Context): number {
  const modulus = 2 ** 31 - 1;
  context.randomState = (context.randomState * 48271) % modulus;
  return context.randomState / modulus;
}
