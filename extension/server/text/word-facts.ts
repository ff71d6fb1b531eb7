import { type Fact, type Token, tokenize } from "../../engine";
import {
  CONSTANT_NAMES,
  endsWith,
  FIELD_TYPES,
  fieldOptions,
  FUNCTION_NAMES,
  KEYWORDS,
  MOST_KEYWORD_WORDS,
  OPTION_NAMES,
} from "./facts";
import { placeAt } from "./place";

export interface SpelledFact {
  readonly fact: Fact;
  readonly spelling: string;
}

/** Room for the rest of any keyword, in characters. */
const LOOK_AHEAD = 200;

/** What a word means where it stands: `Min` is a function or a type of field. */
export function factOfWord(
  text: string,
  word: Token,
  evaluatedFieldType: string | undefined,
): SpelledFact | undefined {
  const { nesting } = placeAt(text, word.end);
  const before = nesting.level.terms;
  const after = Array.from(
    tokenize(text.slice(word.end, word.end + LOOK_AHEAD)),
    (next) => next.text,
  );
  if (endsWith(before, "Field", "[]", "=")) return lookUp(FIELD_TYPES, word.text);
  if (endsWith(before, "Field", "[]", ".")) {
    return lookUp(fieldOptions(evaluatedFieldType ?? nesting.fieldType), word.text);
  }
  if (before.at(-1) === ".") return lookUp(OPTION_NAMES, `${before.at(-2)}.${word.text}`);
  if (after[0] === ".") return lookUp(OPTION_NAMES, `${word.text}.${after[1]}`);
  // In `Transfinite Curve{1}` a keyword holds the word, but in a bare `Curve{1}` none does.
  const phrases = phrasesAround(before, word.text, after);
  if (after[0] === "{" && /^(Point|Curve|Line|Surface|Volume)$/.test(word.text)) phrases.pop();
  return (
    lookUp(KEYWORDS, ...phrases) ??
    lookUp(/^[([]$/.test(after[0]) ? FUNCTION_NAMES : CONSTANT_NAMES, word.text)
  );
}

function lookUp(table: ReadonlyMap<string, Fact>, ...spellings: string[]): SpelledFact | undefined {
  for (const spelling of spellings) {
    const fact = table.get(spelling);
    if (fact) return { fact, spelling };
  }
  return undefined;
}

/** The runs of terms that hold `word` and might be a keyword, longest first. */
function phrasesAround(
  before: readonly string[],
  word: string,
  after: readonly string[],
): string[] {
  const phrases: string[] = [];
  for (let length = MOST_KEYWORD_WORDS; length > 0; length--) {
    for (let lead = Math.min(length - 1, before.length); lead >= 0; lead--) {
      const terms = [...before.slice(before.length - lead), word, ...after];
      phrases.push(terms.slice(0, length).join(" "));
    }
  }
  return phrases;
}
