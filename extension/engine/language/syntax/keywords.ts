import { STATEMENTS, type StatementFact } from "../facts/statements";
import type { Cursor } from "./cursor";
import type { EntityType, Word } from "./tree";

export const ENTITY_TYPES: ReadonlyMap<string, EntityType> = new Map([
  ["Point", "Point"],
  ["Curve", "Curve"],
  ["Line", "Curve"],
  ["Surface", "Surface"],
  ["Volume", "Volume"],
]);

interface Spelling {
  /** The words after the first. */
  readonly rest: readonly string[];
  readonly fact: StatementFact;
}

/** Every spelling of every statement by its first word, the longest first. */
const SPELLINGS = new Map<string, Spelling[]>();
for (const fact of STATEMENTS) {
  for (const spelling of [fact.name, ...fact.aliases]) {
    const [first, ...rest] = spelling.split(" ");
    const spellings = [...(SPELLINGS.get(first) ?? []), { rest, fact }];
    SPELLINGS.set(
      first,
      spellings.sort((one, other) => other.rest.length - one.rest.length),
    );
  }
}

export function firstWords(): Iterable<string> {
  return SPELLINGS.keys();
}

export function isFirstWord(text: string): boolean {
  return SPELLINGS.has(text);
}

/** The statement keyword at the cursor, which may be several words. */
export function keywordAt(cursor: Cursor): Spelling | undefined {
  return SPELLINGS.get(cursor.token.text)?.find(({ rest }) => {
    let token = cursor.token;
    return rest.every((word) => (token = cursor.peek(token)).text === word);
  });
}

/** Takes a keyword found by `keywordAt`, and gives it its current spelling. */
export function takeKeyword(cursor: Cursor, { rest, fact }: Spelling): Word {
  const { start } = cursor.advance();
  rest.forEach(() => cursor.advance());
  return { kind: "word", range: cursor.rangeFrom(start), text: fact.name };
}
