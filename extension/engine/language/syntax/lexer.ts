export type TokenKind = "word" | "number" | "string" | "symbol" | "comment" | "invalid" | "end";

export interface Token {
  readonly kind: TokenKind;
  /** Exactly as written, with any quotes or comment marks. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const WORD = /[A-Za-z_]\w*/y;
const NUMBER = /(?:\d+(?:\.(?!\.\.)\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
const LINE_COMMENT = /\/\/[^\r\n]*/y;
const REST_OF_LINE = /[^\r\n]*/y;
const PAIRED_SYMBOL = /[-+*/<>=!]=|\+\+|--|&&|\|\||<<|>>|::|\.\.\./y;
const TYPOGRAPHIC_STRING = /[“”„‘’][^“”‘’"';\r\n]*[“”‘’"']?/y;
const FOREIGN_TEXT = /[^\0-\x7f]+|[^]/y;
const PUNCTUATION = "(){}[],;";
const OPERATORS = "+-*/%^<>=!?:.#~&|";

/** The first token at or after `offset`. Every character but white space belongs to a token. */
export function scan(text: string, offset: number): Token {
  let start = offset;
  while (isSpace(text.charCodeAt(start))) start++;
  if (start >= text.length) return { kind: "end", text: "", start: text.length, end: text.length };
  const first = text[start];
  if (PUNCTUATION.includes(first)) return { kind: "symbol", text: first, start, end: start + 1 };
  if (first === '"' || first === "'") return scanString(text, start);
  if (first === "/" && text[start + 1] === "*") return scanBlockComment(text, start);
  return (
    (first <= "9" ? match("number", NUMBER, text, start) : match("word", WORD, text, start)) ??
    match("comment", LINE_COMMENT, text, start) ??
    match("symbol", PAIRED_SYMBOL, text, start) ??
    (OPERATORS.includes(first) ? cut("symbol", text, start, start + 1) : scanInvalid(text, start))
  );
}

/** Every token of a text, comments included. */
export function* tokenize(text: string): Generator<Token> {
  for (let token = scan(text, 0); token.kind !== "end"; token = scan(text, token.end)) yield token;
}

/** Includes the no-break space and byte order mark of pasted text, and the end mark of DOS. */
function isSpace(code: number): boolean {
  return (
    code === 32 || (code >= 9 && code <= 13) || code === 0xa0 || code === 0xfeff || code === 26
  );
}

function cut(kind: TokenKind, text: string, start: number, end: number): Token {
  return { kind, text: text.slice(start, end), start, end };
}

function match(kind: TokenKind, pattern: RegExp, text: string, start: number): Token | undefined {
  pattern.lastIndex = start;
  return pattern.test(text) ? cut(kind, text, start, pattern.lastIndex) : undefined;
}

function scanInvalid(text: string, start: number): Token {
  return (
    match("invalid", TYPOGRAPHIC_STRING, text, start) ??
    match("invalid", FOREIGN_TEXT, text, start) ??
    cut("invalid", text, start, start + 1)
  );
}

function scanBlockComment(text: string, start: number): Token {
  const close = text.indexOf("*/", start + 2);
  return close < 0
    ? cut("invalid", text, start, text.length)
    : cut("comment", text, start, close + 2);
}

/**
 * A string may span lines, but then its closing quote must be followed by punctuation. Otherwise
 * one forgotten quote would turn the rest of the file inside out.
 */
function scanString(text: string, start: number): Token {
  const close = text.indexOf(text[start], start + 1);
  if (close >= 0) {
    const token = cut("string", text, start, close + 1);
    if (!/[\r\n]/.test(token.text) || /^\s*[;,)\]}]/.test(text.slice(close + 1, close + 80))) {
      return token;
    }
  }
  return match("invalid", REST_OF_LINE, text, start) ?? cut("invalid", text, start, start + 1);
}
