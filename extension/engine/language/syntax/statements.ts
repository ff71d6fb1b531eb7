/** Statements that hold no other statements. */
import { nearestName, suggestion } from "../suggest";
import type { Cursor } from "./cursor";
import {
  atBracket,
  openBracket,
  parseExpression,
  parseListItem,
  parseName,
  parseOperands,
  parseParameter,
  parseReference,
} from "./expressions";
import { firstWords, isFirstWord, keywordAt, takeKeyword } from "./keywords";
import type { Token } from "./lexer";
import {
  atSelection,
  parseClauses,
  parseDefinition,
  parseEntityType,
  parseOperation,
  parseSelection,
  parseTargets,
} from "./shapes";
import type {
  Assignment,
  AssignmentOperator,
  Command,
  ConstantsStatement,
  Constraint,
  Embedding,
  Expression,
  ParameterExpression,
  PhysicalStatement,
  Statement,
  Word,
} from "./tree";

export function parseSimpleStatement(cursor: Cursor): Statement {
  if (cursor.token.kind !== "word") cursor.expected("a statement");
  if (cursor.at("View") && /^(string|word)$/.test(cursor.peek().kind)) return parseView(cursor);
  const spelling = keywordAt(cursor);
  const next = spelling && cursor.peek().text;
  if (!spelling || next === "." || isAssignmentOperator(next)) return parseAssignment(cursor);
  if (next !== "(" && !cursor.at("Physical") && atSelection(cursor)) return parseEmbedding(cursor);
  if (cursor.at("Physical")) return parsePhysical(cursor);
  if (cursor.at("Field")) return parseField(cursor);
  const keyword = takeKeyword(cursor, spelling);
  switch (spelling.fact.form) {
    case "definition":
      return parseDefinition(cursor, keyword);
    case "operation":
      return parseOperationStatement(cursor, keyword);
    case "constraint":
      return parseConstraint(cursor, keyword);
    default:
      if (keyword.text === "DefineConstant") return parseConstants(cursor, keyword);
      if (keyword.text !== "Call") return parseCommand(cursor, keyword);
      return finish(cursor, keyword, { kind: "call", name: parseExpression(cursor) } as const);
  }
}

/** Takes the semicolon, and gives the statement its range from `first` on. */
function finish<Fields>(
  cursor: Cursor,
  first: Pick<Word, "range">,
  fields: Fields,
): Fields & Pick<Word, "range"> {
  cursor.endStatement();
  return { ...fields, range: cursor.rangeFrom(first.range.start) };
}

export function isAssignmentOperator(text: string | undefined): text is AssignmentOperator {
  return text === "=" || text === "+=" || text === "-=" || text === "*=" || text === "/=";
}

function parseOperator(cursor: Cursor): AssignmentOperator {
  const { text } = cursor.token;
  if (!isAssignmentOperator(text)) cursor.expected("'='");
  cursor.advance();
  return text;
}

function parseAssignment(cursor: Cursor): Assignment {
  const first = cursor.token;
  const name = parseName(cursor);
  const target = parseReference(cursor, name);
  if (target.kind !== "option") cursor.subject = name;
  if (cursor.at("++") || cursor.at("--")) {
    const token = cursor.advance();
    const value = { kind: "number", range: cursor.rangeOf(token), value: 1 } as const;
    const operator = token.text === "++" ? "+=" : "-=";
    return finish(cursor, name, { kind: "assignment", target, operator, value } as const);
  }
  if (target.kind !== "option" && (cursor.atKind("word") || cursor.at("{") || cursor.at(";"))) {
    failUnknownKeyword(cursor, first);
  }
  const operator = parseOperator(cursor);
  const value = parseListItem(cursor);
  // Several numbers cannot go into one item of a list, so `Pont(1) = {0, 0, 0}` is a slip.
  const oneItem =
    target.kind === "subscript" && /^(number|name|binary)$/.test(target.index?.kind ?? "");
  if (
    oneItem &&
    value.kind === "list" &&
    value.items.length > 1 &&
    nearestName(first.text, firstWords())
  ) {
    failUnknownKeyword(cursor, first);
  }
  return finish(cursor, name, { kind: "assignment", target, operator, value } as const);
}

function failUnknownKeyword(cursor: Cursor, first: Token): never {
  cursor.subject = undefined;
  if (isFirstWord(first.text)) cursor.expected(`the rest of the keyword after '${first.text}'`);
  const range = cursor.rangeOf(first);
  const { hint, fixes } = suggestion(first.text, range, firstWords());
  cursor.fail(range, `'${first.text}' is not a statement.${hint}`, { fixes });
}

function parseField(cursor: Cursor): Statement {
  const name = parseName(cursor);
  const target = parseReference(cursor, name);
  if (target.kind === "option") {
    if (target.index) cursor.subject = { kind: "entity", keyword: "Field", tag: target.index };
    const operator = parseOperator(cursor);
    const value = parseListItem(cursor);
    return finish(cursor, name, { kind: "assignment", target, operator, value } as const);
  }
  const tag = target.kind === "subscript" ? target.index : undefined;
  if (!tag) cursor.fail(target.range, "A field needs a tag, as in Field[1].");
  cursor.subject = { kind: "entity", keyword: "Field", tag };
  cursor.expect("=");
  return finish(cursor, name, {
    kind: "field",
    tag,
    type: cursor.word("a type of field"),
  } as const);
}

function parsePhysical(cursor: Cursor): PhysicalStatement {
  const keyword = cursor.word();
  const type = parseEntityType(cursor);
  const labels = parseOperands(cursor);
  if (labels.length < 1 || labels.length > 2) {
    cursor.fail(
      cursor.rangeFrom(keyword.range.start),
      "A physical group takes a name, a tag, or both.",
    );
  }
  const operator = parseOperator(cursor);
  const members = parseTargets(cursor);
  return finish(cursor, keyword, { kind: "physical", type, labels, operator, members } as const);
}

function parseEmbedding(cursor: Cursor): Embedding {
  const embedded = parseSelection(cursor);
  if (cursor.at("="))
    cursor.fail(embedded.range, "A new entity's tag goes in parentheses, not braces.");
  cursor.expect("In");
  const host = parseSelection(cursor);
  return finish(cursor, embedded, { kind: "embedding", embedded, host } as const);
}

/** Some operations share their keyword with a statement of another form. */
function parseOperationStatement(cursor: Cursor, keyword: Word): Statement {
  const { text } = keyword;
  if (atBracket(cursor) && /^Boolean|ThruSections$/.test(text))
    return parseDefinition(cursor, keyword);
  const listsEntities = cursor.at("{") && cursor.peek().text !== ":";
  if (text === "BoundingBox" || (/^(Delete|Show|Hide)$/.test(text) && !listsEntities)) {
    return parseCommand(cursor, keyword);
  }
  const operation = parseOperation(cursor, keyword);
  // Of the operations that end in a list of tags, only these need a semicolon.
  return text.endsWith(" Curve") ? finish(cursor, keyword, operation) : operation;
}

function parseConstraint(cursor: Cursor, keyword: Word): Constraint {
  const targets = parseTargets(cursor);
  // Periodic surfaces may list their curves after each side's tag.
  const sides = (): boolean => keyword.text === "Periodic Surface" && cursor.at("{");
  if (sides()) parseTargets(cursor);
  const value = cursor.accept("=") ? parseListItem(cursor) : undefined;
  if (sides()) parseTargets(cursor);
  const clauses = parseClauses(cursor);
  return finish(cursor, keyword, { kind: "constraint", keyword, targets, value, clauses } as const);
}

function parseCommand(cursor: Cursor, keyword: Word): Command {
  let operands: Expression[] = [];
  if (keyword.text === "Plugin") operands = parsePluginCall(cursor);
  else if (keyword.text === "Struct") skipToSemicolon(cursor);
  else if (atBracket(cursor)) {
    operands = parseOperands(cursor);
    if (cursor.at("{")) operands.push(parseListItem(cursor));
  } else {
    cursor.accept("=");
    const continues = (): boolean =>
      !cursor.at(";") &&
      !cursor.atKind("end") &&
      !(cursor.startsLine() && isFirstWord(cursor.token.text));
    if (continues()) {
      do operands.push(parseListItem(cursor));
      while (cursor.accept(",") || (continues() && !cursor.startsLine()));
    }
  }
  const redirect = cursor.accept(">") || cursor.accept(">>") ? parseExpression(cursor) : undefined;
  return finish(cursor, keyword, { kind: "command", keyword, operands, redirect } as const);
}

/** `(Name).Run`, which has no operands, or `(Name).Option = value`. */
function parsePluginCall(cursor: Cursor): Expression[] {
  cursor.expect("(");
  cursor.word("the name of a plugin");
  cursor.expect(")");
  cursor.expect(".");
  cursor.word("Run or an option");
  return cursor.accept("=") ? [parseListItem(cursor)] : [];
}

function skipToSemicolon(cursor: Cursor): void {
  while (!cursor.at(";") && !cursor.atKind("end")) cursor.advance();
}

/** The body of `View "name" {...};` is data for Gmsh's window, and is passed over. */
function parseView(cursor: Cursor): Command {
  const keyword = cursor.word();
  const operands = [parseExpression(cursor)];
  cursor.expect("{");
  for (let open = 1; open > 0; cursor.advance()) {
    if (cursor.atKind("end")) cursor.fail(keyword.range, "This view is never closed with '}'.");
    open += Number(cursor.at("{")) - Number(cursor.at("}"));
  }
  return finish(cursor, keyword, {
    kind: "command",
    keyword,
    operands,
    redirect: undefined,
  } as const);
}

function parseConstants(cursor: Cursor, keyword: Word): ConstantsStatement {
  const closer = openBracket(cursor);
  const entries: ConstantsStatement["entries"][number][] = [];
  while (!cursor.accept(closer)) {
    const name = parseName(cursor);
    if (atBracket(cursor)) cursor.expect(openBracket(cursor));
    entries.push({ name, value: cursor.accept("=") ? parseConstantValue(cursor) : undefined });
    cursor.accept(",");
  }
  return finish(cursor, keyword, { kind: "constants", entries } as const);
}

function parseConstantValue(cursor: Cursor): ParameterExpression {
  const { start } = cursor.token;
  if (cursor.accept("{")) return parseParameter(cursor, start, "}");
  const value = parseExpression(cursor);
  return { kind: "parameter", range: value.range, value, attributes: [] };
}
