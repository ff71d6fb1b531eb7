/** Shows the form of the statement or function around the caret, and marks the part being typed. */
import type { SignatureHelp } from "vscode-languageserver";
import { type Fact, tokenize } from "../../engine";
import { documentation, markdown } from "../describe/markdown";
import { FUNCTION_NAMES, keywordEnding } from "../text/facts";
import type { Level } from "../text/nesting";
import { placeAt } from "../text/place";

export const SIGNATURE_TRIGGERS = ["(", "[", "{", ","];

/** One item in a pair of a signature's outermost brackets. */
interface Parameter {
  /** Which pair, counting from 0. */
  readonly pair: number;
  readonly inBraces: boolean;
  readonly label: [start: number, end: number];
}

export function signatureHelp(text: string, offset: number): SignatureHelp | null {
  const { token, nesting } = placeAt(text, offset);
  if (token?.kind === "comment") return null;
  for (const level of nesting.levels.slice(1).reverse()) {
    const help = helpFor(level);
    if (help) return help;
  }
  return null;
}

function helpFor({ head, opener, commas }: Level): SignatureHelp | undefined {
  const keywordEnd = head.findLastIndex((term) => !/^(\(\)|\[\]|\{\}|[-+]?=)$/.test(term)) + 1;
  const fact = factOf(head.slice(0, keywordEnd), opener);
  if (!fact) return undefined;
  const pair = head.slice(keywordEnd).filter((term) => !term.endsWith("=")).length;
  const parameters = parametersOf(fact.signature);
  const candidates = parameters.filter(
    (parameter) => parameter.pair === pair && parameter.inBraces === (opener === "{"),
  );
  // The last parameter stands for any that follow, as `points` does.
  const active = candidates.at(commas) ?? candidates.at(-1);
  if (!active) return undefined;
  const signature = {
    label: fact.signature,
    documentation: markdown(documentation(fact)),
    parameters: parameters.map(({ label }) => ({ label })),
  };
  return {
    signatures: [signature],
    activeSignature: 0,
    activeParameter: parameters.indexOf(active),
  };
}

function factOf(words: readonly string[], opener: string): Fact | undefined {
  const called = opener === "{" ? undefined : FUNCTION_NAMES.get(words.at(-1) ?? "");
  // The variable of `For i In {...}` parts the keyword from its braces.
  return called ?? keywordEnding(words.at(-3) === "For" ? ["For"] : words);
}

function parametersOf(signature: string): Parameter[] {
  const parameters: Parameter[] = [];
  let [depth, pair] = [0, -1];
  let inBraces = false;
  let current: Parameter | undefined;
  for (const { text, start, end } of tokenize(signature)) {
    if (/^[)\]}]$/.test(text)) depth--;
    if (depth === 0 || (depth === 1 && text === ",")) current = undefined;
    else if (current) current.label[1] = end;
    else parameters.push((current = { pair, inBraces, label: [start, end] }));
    if (/^[([{]$/.test(text) && depth++ === 0) [pair, inBraces] = [pair + 1, text === "{"];
  }
  return parameters;
}
