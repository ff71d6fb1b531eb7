/** Finds the language's facts by the words of a statement. */
import {
  BLOCK_WORDS,
  bySpelling,
  CLAUSES,
  CONSTANTS,
  type Fact,
  type FieldOptionFact,
  FIELDS,
  FUNCTIONS,
  OPTIONS,
  STATEMENTS,
} from "../../engine";

export const KEYWORDS = bySpelling<Fact>([...CLAUSES, ...BLOCK_WORDS, ...STATEMENTS]);
export const FUNCTION_NAMES = bySpelling(FUNCTIONS);
export const CONSTANT_NAMES = bySpelling(CONSTANTS);
export const FIELD_TYPES = bySpelling(FIELDS);
export const OPTION_NAMES = bySpelling(OPTIONS);
export const MOST_KEYWORD_WORDS = 3;

const KEYWORD_WORDS = new Set([...KEYWORDS.keys()].flatMap((keyword) => keyword.split(" ")));
const EVERY_FIELD_OPTION = new Map(FIELDS.flatMap(({ options }) => [...(options ?? [])]));

export function isReserved(word: string): boolean {
  return KEYWORD_WORDS.has(word) || FUNCTION_NAMES.has(word) || CONSTANT_NAMES.has(word);
}

/** By every spelling. Those of all types, if the field's own is unknown. */
export function fieldOptions(type: string | undefined): ReadonlyMap<string, FieldOptionFact> {
  const fact = FIELD_TYPES.get(type ?? "");
  return fact ? (fact.options ?? new Map()) : EVERY_FIELD_OPTION;
}

/** The longest keyword with which the terms end. */
export function keywordEnding(terms: readonly string[]): Fact | undefined {
  for (let count = MOST_KEYWORD_WORDS; count > 0; count--) {
    const fact = KEYWORDS.get(terms.slice(-count).join(" "));
    if (fact) return fact;
  }
  return undefined;
}

export function endsWith(terms: readonly string[], ...ending: string[]): boolean {
  return ending.every((term, index) => terms.at(index - ending.length) === term);
}
