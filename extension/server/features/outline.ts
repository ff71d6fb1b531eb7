import { type DocumentSymbol, SymbolKind } from "vscode-languageserver";
import { bodyOf, parse, type SourceFile, type SourceRange, type Syntax } from "../../engine";
import { shorten } from "../describe/markdown";
import { toRange } from "../locations";

/** So many entities of one keyword in a row go under one heading. */
const SHORTEST_RUN = 10;
/** An editor is slow to show more, and nobody reads a coastline in its outline. */
const MOST_SIBLINGS = 2000;
const LONGEST_LABEL = 60;

export function outline(file: SourceFile): DocumentSymbol[] {
  return new Outliner().symbolsOf(parse(file).statements);
}

class Outliner {
  /** A variable is listed where it is first assigned. */
  private readonly variables = new Set<string>();

  symbolsOf(statements: readonly Syntax.Statement[]): DocumentSymbol[] {
    return runsOf(statements)
      .flatMap((run) => (run.length < SHORTEST_RUN ? this.listed(run) : this.underHeading(run)))
      .slice(0, MOST_SIBLINGS);
  }

  private listed(statements: readonly Syntax.Statement[]): DocumentSymbol[] {
    return statements.slice(0, MOST_SIBLINGS).flatMap((statement) => this.symbolsFor(statement));
  }

  private underHeading(run: readonly Syntax.Statement[]): DocumentSymbol {
    const [first, last] = [run[0], run[run.length - 1]];
    const range = toRange({ ...first.range, end: last.range.end });
    const children = this.listed(run);
    const { selectionRange } = children[0];
    const name = `${keywordOf(first)} × ${run.length}`;
    return { name, kind: SymbolKind.Array, range, selectionRange, children };
  }

  private symbolsFor(node: Syntax.Statement): DocumentSymbol[] {
    const { range } = node;
    switch (node.kind) {
      case "definition":
        return [symbol(SymbolKind.Object, range, headOf(range, node.tag.range), node.value.range)];
      case "physical": {
        const head = headOf(range, node.labels[node.labels.length - 1].range);
        return [symbol(SymbolKind.Interface, range, head, node.members.range)];
      }
      case "field":
        return [symbol(SymbolKind.Field, range, headOf(range, node.tag.range), node.type.range)];
      case "assignment": {
        const name = node.target.kind === "subscript" ? node.target.name : node.target;
        return name.kind === "name" ? this.variable(range, name.range, node.value.range) : [];
      }
      case "constants":
        return node.entries.flatMap(({ name, value }) => {
          const entry = { ...name.range, end: (value ?? name).range.end };
          return this.variable(entry, name.range, value?.value.range);
        });
      case "command":
        return /^(Include|Merge)$/.test(node.keyword.text) && node.operands.length > 0
          ? [symbol(SymbolKind.File, range, node.operands[0].range)]
          : [];
      case "macro": {
        const children = this.symbolsOf(node.body);
        return [{ ...symbol(SymbolKind.Function, range, node.name.range), children }];
      }
      case "for":
        return this.block(node, node.header);
      case "if":
        return this.block(node, headOf(range, node.branches[0].condition?.range ?? range));
      default:
        return [];
    }
  }

  private block(node: Syntax.Statement, header: SourceRange): DocumentSymbol[] {
    const children = this.symbolsOf(bodyOf(node));
    if (children.length === 0) return [];
    return [{ ...symbol(SymbolKind.Namespace, node.range, header), children }];
  }

  private variable(whole: SourceRange, name: SourceRange, value?: SourceRange): DocumentSymbol[] {
    if (this.variables.has(labelOf(name))) return [];
    this.variables.add(labelOf(name));
    return [symbol(SymbolKind.Variable, whole, name, value)];
  }
}

function keywordOf(statement: Syntax.Statement): string | undefined {
  return statement.kind === "definition" ? statement.keyword.text : undefined;
}

function runsOf(statements: readonly Syntax.Statement[]): Syntax.Statement[][] {
  const runs: Syntax.Statement[][] = [];
  for (const statement of statements) {
    const [run, keyword] = [runs.at(-1), keywordOf(statement)];
    if (run && keyword !== undefined && keyword === keywordOf(run[0])) run.push(statement);
    else runs.push([statement]);
  }
  return runs;
}

/** From the statement's start to the bracket that closes after `inner`. */
function headOf(statement: SourceRange, inner: SourceRange): SourceRange {
  const closing = /^\s*[)\]]/.exec(statement.file.text.slice(inner.end, statement.end));
  return { ...statement, end: inner.end + (closing?.[0].length ?? 0) };
}

function labelOf({ file, start, end }: SourceRange): string {
  return shorten(file.text.slice(start, end).replace(/\s+/g, " "), LONGEST_LABEL);
}

function symbol(
  kind: SymbolKind,
  whole: SourceRange,
  name: SourceRange,
  value?: SourceRange,
): DocumentSymbol {
  const [range, selectionRange] = [toRange(whole), toRange(name)];
  return { name: labelOf(name), detail: value && labelOf(value), kind, range, selectionRange };
}
