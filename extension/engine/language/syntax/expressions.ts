import { FUNCTIONS } from "../facts/functions";
import type { Cursor } from "./cursor";
import { keywordAt, takeKeyword } from "./keywords";
import { endOfNumberList, NumberList } from "./number-list";
import { atSelection, parseOperation, parseSelection } from "./shapes";
import type {
  Clause,
  Expression,
  ListLiteral,
  Name,
  OptionPath,
  ParameterExpression,
  Subscript,
} from "./tree";

/** Loosest first. Gmsh binds its bit operators tighter than products. */
const BINARY_LEVELS = ["||", "&&", "== !=", "< <= > >= << >>", "+ -", "* / %", "| &"];
const PRECEDENCE = new Map(
  BINARY_LEVELS.flatMap((level, index) =>
    level.split(" ").map((text) => [text, index + 1] as const),
  ),
);
const FUNCTION_NAMES = new Set(FUNCTIONS.flatMap(({ name, aliases }) => [name, ...aliases]));

export function parseExpression(cursor: Cursor): Expression {
  const { start } = cursor.token;
  const condition = parseBinary(cursor, 1);
  if (!cursor.accept("?")) return condition;
  cursor.descend();
  const whenTrue = parseExpression(cursor);
  cursor.expect(":");
  const whenFalse = parseExpression(cursor);
  cursor.depth--;
  return { kind: "conditional", range: cursor.rangeFrom(start), condition, whenTrue, whenFalse };
}

/** An expression, or a range `from:to` or `from:to:step`. */
export function parseListItem(cursor: Cursor): Expression {
  const { start } = cursor.token;
  const from = parseExpression(cursor);
  if (!acceptRangeMark(cursor)) return from;
  const to = parseExpression(cursor);
  const step = acceptRangeMark(cursor) ? parseExpression(cursor) : undefined;
  return { kind: "range", range: cursor.rangeFrom(start), from, to, step };
}

/** Older files write `1 ... 5`. */
function acceptRangeMark(cursor: Cursor): boolean {
  return cursor.accept(":") || cursor.accept("...");
}

/** `{a, b:c}`, or `{:}` for all. */
export function parseBraces(cursor: Cursor): Expression {
  const { start } = cursor.token;
  const end = endOfNumberList(cursor.file.text, start);
  if (end !== undefined) {
    cursor.skipToBrace(end);
    return new NumberList(cursor.rangeFrom(start));
  }
  cursor.expect("{");
  if (cursor.accept(":")) {
    cursor.expect("}");
    return { kind: "all", range: cursor.rangeFrom(start) };
  }
  const items = parseItems(cursor, "}");
  return { kind: "list", range: cursor.rangeFrom(start), items };
}

/** Takes an opening `(` or `[`, which are interchangeable, and gives its partner. */
export function openBracket(cursor: Cursor): string {
  if (cursor.accept("[")) return "]";
  cursor.expect("(");
  return ")";
}

export function atBracket(cursor: Cursor): boolean {
  return cursor.at("(") || cursor.at("[");
}

export function parseOperands(cursor: Cursor): Expression[] {
  return parseItems(cursor, openBracket(cursor));
}

export function parseBracketed(cursor: Cursor): Expression {
  const closer = openBracket(cursor);
  const expression = parseExpression(cursor);
  cursor.expect(closer);
  return expression;
}

function parseItems(cursor: Cursor, closer: string, parseItem = parseListItem): Expression[] {
  const items: Expression[] = [];
  if (cursor.accept(closer)) return items;
  do items.push(parseItem(cursor));
  while (cursor.accept(","));
  if (!cursor.accept(closer)) cursor.expected(`',' or '${closer}'`);
  // A grown array keeps spare room, which would be half the memory of a long file's tree.
  return items.slice();
}

function parseBinary(cursor: Cursor, loosest: number): Expression {
  const { start } = cursor.token;
  let left = parseUnary(cursor);
  for (;;) {
    const precedence = PRECEDENCE.get(cursor.token.text) ?? 0;
    if (precedence < loosest) return left;
    const operator = cursor.advance().text;
    const right = parseBinary(cursor, precedence + 1);
    left = { kind: "binary", range: cursor.rangeFrom(start), operator, left, right };
  }
}

function parseUnary(cursor: Cursor): Expression {
  const { start, text } = cursor.token;
  let expression: Expression;
  cursor.descend();
  if (text === "-" || text === "+" || text === "!") {
    cursor.advance();
    const operand = parseUnary(cursor);
    expression = { kind: "unary", range: cursor.rangeFrom(start), operator: text, operand };
  } else {
    expression = parsePrimary(cursor);
    if (cursor.accept("^")) {
      const right = parseUnary(cursor);
      const range = cursor.rangeFrom(start);
      expression = { kind: "binary", range, operator: "^", left: expression, right };
    }
  }
  cursor.depth--;
  return expression;
}

function parsePrimary(cursor: Cursor): Expression {
  const { kind, text, start } = cursor.token;
  if (kind === "number")
    return { kind, range: cursor.rangeOf(cursor.advance()), value: Number(text) };
  if (kind === "string") {
    return { kind, range: cursor.rangeOf(cursor.advance()), value: text.slice(1, -1) };
  }
  if (kind === "word") return parseWord(cursor);
  if (text === "{") return parseBraces(cursor);
  if (text === "(") return parseParenthesised(cursor);
  if (!cursor.accept("#")) cursor.expected("a value");
  const list = parseName(cursor);
  cursor.expect(openBracket(cursor));
  return { kind: "count", range: cursor.rangeFrom(start), list };
}

/** `(a)`, or the vector `(x, y, z)`. */
function parseParenthesised(cursor: Cursor): Expression {
  const { start } = cursor.advance();
  const first = parseExpression(cursor);
  const comma = cursor.token;
  if (cursor.accept(",")) {
    const rest = parseItems(cursor, ")");
    if (rest.length >= 2) return listOf([first, ...rest], cursor, start);
    cursor.failOnDecimalComma(comma);
    cursor.fail(cursor.rangeFrom(start), "A vector has three numbers, and a list goes in braces.");
  }
  cursor.expect(")");
  return first instanceof NumberList ? first : { ...first, range: cursor.rangeFrom(start) };
}

function parseWord(cursor: Cursor): Expression {
  const { text, start } = cursor.token;
  if (text === "DefineNumber" || text === "DefineString") {
    cursor.advance();
    return parseParameter(cursor, start, openBracket(cursor));
  }
  if (FUNCTION_NAMES.has(text) && /^[([]$/.test(cursor.peek().text)) {
    const name = cursor.word();
    const operands = parseOperands(cursor);
    return { kind: "function", range: cursor.rangeFrom(start), name, operands };
  }
  if (atSelection(cursor)) return parseSelection(cursor);
  const keyword = keywordAt(cursor);
  if (keyword?.fact.form === "operation")
    return parseOperation(cursor, takeKeyword(cursor, keyword));
  // The statement before was cut short, and this is the next one.
  if (keyword?.fact.form === "definition" && cursor.startsLine()) cursor.expected("a value");
  const target = parseReference(cursor);
  if (!cursor.at("++") && !cursor.at("--")) return target;
  const change = cursor.advance().text === "++" ? 1 : -1;
  return { kind: "increment", range: cursor.rangeFrom(start), target, change };
}

export function parseName(cursor: Cursor): Name {
  const { start } = cursor.token;
  let { text } = cursor.word();
  if (cursor.accept("::")) text += `::${cursor.word().text}`;
  const stem = text === "StringToName" || text === "S2N" ? parseBracketed(cursor) : text;
  const suffixes: Expression[] = [];
  while (cursor.accept("~")) {
    cursor.expect("{");
    suffixes.push(parseExpression(cursor));
    cursor.expect("}");
  }
  return { kind: "name", range: cursor.rangeFrom(start), stem, suffixes };
}

/** Anything that can be assigned to. */
export function parseReference(
  cursor: Cursor,
  name = parseName(cursor),
): Name | Subscript | OptionPath {
  const { start } = name.range;
  const subscripted = atBracket(cursor);
  let index: Expression | undefined;
  if (subscripted) {
    const closer = openBracket(cursor);
    const first = cursor.token.start;
    const items = parseItems(cursor, closer);
    index = items.length > 1 ? listOf(items, cursor, first) : items.at(0);
  }
  if (typeof name.stem === "string" && cursor.accept(".")) {
    const first = cursor.word("the name of an option");
    let { text } = first;
    while (cursor.accept(".")) text += `.${cursor.word("the name of an option").text}`;
    return {
      kind: "option",
      range: cursor.rangeFrom(start),
      category: { kind: "word", range: name.range, text: name.stem },
      index,
      name: { kind: "word", range: cursor.rangeFrom(first.range.start), text },
    };
  }
  return subscripted ? { kind: "subscript", range: cursor.rangeFrom(start), name, index } : name;
}

export function listOf(items: Expression[], cursor: Cursor, start: number): ListLiteral {
  return { kind: "list", range: cursor.rangeFrom(start), items };
}

/** `value, Name "label", Min 0, Choices {0 = "Off"}` and the closing bracket. */
export function parseParameter(cursor: Cursor, start: number, closer: string): ParameterExpression {
  const value = parseListItem(cursor);
  const attributes: Clause[] = [];
  while (cursor.accept(",") && !cursor.at(closer)) {
    const keyword = cursor.word("an attribute such as Name");
    const setting = cursor.at(",") || cursor.at(closer) ? undefined : parseAttributeValue(cursor);
    const range = cursor.rangeFrom(keyword.range.start);
    attributes.push({ kind: "clause", range, keyword: keyword.text, value: setting });
  }
  cursor.expect(closer);
  return { kind: "parameter", range: cursor.rangeFrom(start), value, attributes };
}

function parseAttributeValue(cursor: Cursor): Expression {
  const { start } = cursor.token;
  if (!cursor.accept("{")) return parseListItem(cursor);
  return listOf(parseItems(cursor, "}", parseChoice), cursor, start);
}

function parseChoice(cursor: Cursor): Expression {
  const value = parseListItem(cursor);
  if (!cursor.accept("=")) return value;
  const label = parseExpression(cursor);
  return { kind: "labelled", range: cursor.rangeFrom(value.range.start), value, label };
}
