/** Blocks of statements, and recovery: any text gives a tree, and each fault one diagnostic. */
import { diagnostic, DiagnosticError } from "../../diagnostic";
import type { SourceFile, SourceRange } from "../../source";
import { LIMITS, withCommas } from "../limits";
import { Cursor } from "./cursor";
import {
  parseBraces,
  parseBracketed,
  parseExpression,
  parseListItem,
  parseName,
} from "./expressions";
import { isFirstWord } from "./keywords";
import type { Token } from "./lexer";
import { isAssignmentOperator, parseSimpleStatement } from "./statements";
import type { Branch, Expression, ForStatement, Statement, SyntaxTree } from "./tree";

const OPENERS = new Set(["If", "For", "Macro", "Function"]);
const OPENER_OF = new Map([
  ["ElseIf", "If"],
  ["Else", "If"],
  ["EndIf", "If"],
  ["EndFor", "For"],
  ["Return", "Macro"],
]);

export function parse(file: SourceFile): SyntaxTree {
  if (file.text.length > LIMITS.fileSize) {
    const message = `This file is longer than ${withCommas(LIMITS.fileSize)} characters.`;
    const fault = diagnostic("limit-exceeded", { file, start: 0, end: 0 }, message);
    return { file, statements: [], comments: [], diagnostics: [fault] };
  }
  const cursor = new Cursor(file);
  const statements = new BlockParser(cursor).statements();
  return { file, statements, comments: cursor.comments, diagnostics: cursor.diagnostics };
}

class BlockParser {
  /** The kinds of block that are open, outermost first. */
  private readonly open: string[] = [];
  private abandoned = false;

  constructor(private readonly cursor: Cursor) {}

  /** Reads up to a word that closes an open block. */
  statements(): Statement[] {
    const { cursor } = this;
    const statements: Statement[] = [];
    while (!cursor.atKind("end") && !this.abandoned) {
      const first = cursor.token;
      const opener = OPENER_OF.get(first.text);
      if (opener && this.open.includes(opener)) break;
      if (cursor.accept(";")) continue;
      cursor.subject = undefined;
      const statement = OPENERS.has(first.text)
        ? this.block()
        : this.attempt(opener ? failStrayCloser : parseSimpleStatement);
      const { subject } = cursor;
      statements.push(
        statement ?? { kind: "invalid", range: cursor.rangeFrom(first.start), subject },
      );
      if (cursor.diagnostics.length >= LIMITS.diagnostics) {
        this.abandon(`Reading stops here, after ${LIMITS.diagnostics} syntax errors.`);
      }
    }
    return statements;
  }

  private abandon(message: string): void {
    const { cursor } = this;
    if (this.abandoned) return;
    cursor.diagnostics.push(diagnostic("limit-exceeded", cursor.rangeOf(cursor.token), message));
    this.abandoned = true;
  }

  /** On a fault, reports it and skips to where a statement is likely to start. */
  private attempt<Result>(read: (cursor: Cursor) => Result): Result | undefined {
    const { cursor } = this;
    const first = cursor.token;
    try {
      return read(cursor);
    } catch (error) {
      if (!(error instanceof DiagnosticError)) throw error;
      cursor.diagnostics.push(error.diagnostic);
      cursor.depth = 0;
      if (!OPENER_OF.has(first.text) || first.text === "ElseIf") resynchronise(cursor, first);
      return undefined;
    }
  }

  private block(): Statement | undefined {
    const { cursor } = this;
    const opening = cursor.token;
    if (this.open.length >= LIMITS.nesting) {
      this.abandon(`Blocks are nested more than ${LIMITS.nesting} deep.`);
      return undefined;
    }
    let statement: Statement | undefined;
    if (opening.text === "If") statement = this.conditional();
    else if (opening.text === "For") {
      const header = this.attempt(parseForHeader);
      const body = this.body("For");
      const range = this.close(opening, "EndFor");
      statement = header && { kind: "for", range, ...header, body };
    } else {
      const name = this.attempt(parseMacroHeader);
      const body = this.body("Macro");
      const range = this.close(opening, "Return");
      statement = name && { kind: "macro", range, name, body };
    }
    cursor.subject = undefined;
    return statement;
  }

  private conditional(): Statement | undefined {
    const { cursor } = this;
    const opening = cursor.token;
    const branches: Branch[] = [];
    let valid = true;
    let pastElse = false;
    do {
      const keyword = cursor.token;
      if (pastElse)
        cursor.report(cursor.rangeOf(keyword), `'${keyword.text}' cannot follow 'Else'.`);
      pastElse = cursor.accept("Else");
      const condition = pastElse ? undefined : this.attempt(parseCondition);
      valid &&= pastElse || condition !== undefined;
      const body = this.body("If");
      branches.push({ kind: "branch", range: cursor.rangeFrom(keyword.start), condition, body });
    } while (!this.abandoned && (cursor.at("ElseIf") || cursor.at("Else")));
    const range = this.close(opening, "EndIf");
    return valid ? { kind: "if", range, branches } : undefined;
  }

  private body(opener: string): Statement[] {
    this.open.push(opener);
    const statements = this.statements();
    this.open.pop();
    return statements;
  }

  private close(opening: Token, closer: string): SourceRange {
    const { cursor } = this;
    if (!cursor.accept(closer) && !this.abandoned) {
      cursor.report(cursor.rangeOf(opening), `This '${opening.text}' has no '${closer}'.`);
    }
    return cursor.rangeFrom(opening.start);
  }
}

function failStrayCloser(cursor: Cursor): never {
  const { text, range } = cursor.word();
  cursor.fail(range, `This '${text}' has no '${OPENER_OF.get(text)}' before it.`);
}

function parseCondition(cursor: Cursor): Expression {
  cursor.advance();
  return parseBracketed(cursor);
}

function parseMacroHeader(cursor: Cursor): Expression {
  cursor.advance();
  return cursor.atKind("word") && cursor.peek().text !== "("
    ? parseName(cursor)
    : parseExpression(cursor);
}

/** `For i In {1:5}` or `For (1:5)`. */
function parseForHeader(cursor: Cursor): Pick<ForStatement, "header" | "variable" | "bounds"> {
  const { start } = cursor.advance();
  const variable = cursor.accept("(") ? undefined : parseName(cursor);
  if (variable) cursor.expect("In");
  let bounds = variable ? parseBraces(cursor) : parseListItem(cursor);
  if (!variable) cursor.expect(")");
  if (bounds.kind === "list" && bounds.items.length === 1) bounds = bounds.items[0];
  if (bounds.kind !== "range") {
    cursor.fail(bounds.range, "A loop runs over a range: {from:to} or {from:to:step}.");
  }
  return { header: cursor.rangeFrom(start), variable, bounds };
}

/** Skips the rest of the statement that began at `first`. */
function resynchronise(cursor: Cursor, first: Token): void {
  if (cursor.token === first) cursor.advance();
  let braces = 0;
  for (let token = first; token.start < cursor.token.start; token = cursor.peek(token)) {
    braces += braceChange(token);
  }
  while (!cursor.atKind("end") && !atLikelyStatement(cursor, braces)) {
    const token = cursor.advance();
    braces += braceChange(token);
    if (token.text === ";" && braces <= 0) return;
  }
}

function braceChange({ text }: Token): number {
  return Number(text === "{") - Number(text === "}");
}

function atLikelyStatement(cursor: Cursor, braces: number): boolean {
  const { text, kind } = cursor.token;
  if (OPENERS.has(text) || OPENER_OF.has(text)) return true;
  if (kind !== "word" || !(cursor.startsLine() || cursor.previous.text === ";")) return false;
  const next = cursor.peek().text;
  if (isAssignmentOperator(next) || next === ".") return true;
  // Inside braces, `Curve{1};` and `Delete;` are still part of the broken statement.
  return isFirstWord(text) && (braces <= 0 || (next !== "{" && next !== ";"));
}
