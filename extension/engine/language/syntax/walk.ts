import { NumberList } from "./number-list";
import type { Branch, Clause, Expression, ShapeBlock, Statement, Word } from "./tree";

export type SyntaxNode = Statement | Expression | Branch | Clause | ShapeBlock | Word;

/** The nodes and all below them, parents first. It keeps its own stack: a long sum is very deep. */
export function* nodesOf(roots: readonly SyntaxNode[]): Generator<SyntaxNode> {
  const pending: object[] = [roots];
  for (let part = pending.pop(); part; part = pending.pop()) {
    if ("kind" in part && "range" in part) yield part as SyntaxNode;
    const children: unknown[] = part instanceof NumberList ? [part.items] : Object.values(part);
    for (const child of children.reverse()) {
      // A range leads to its whole file.
      if (typeof child === "object" && child !== null && !("file" in child)) pending.push(child);
    }
  }
}

/** The statements that a loop, a macro or the branches of a condition hold. */
export function bodyOf(statement: Statement): readonly Statement[] {
  if (statement.kind === "if") return statement.branches.flatMap(({ body }) => body);
  return statement.kind === "for" || statement.kind === "macro" ? statement.body : [];
}

/** The statements and those in their blocks, in the order written. */
export function* statementsOf(statements: readonly Statement[]): Generator<Statement> {
  for (const statement of statements) {
    yield statement;
    const body = bodyOf(statement);
    if (body.length > 0) yield* statementsOf(body);
  }
}
