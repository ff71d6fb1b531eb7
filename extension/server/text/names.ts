/** Every mention of a variable or macro in a file, whether or not it ever runs. */
import {
  nodesOf,
  type Role,
  type SourceRange,
  type Syntax,
  type SyntaxNode,
  type SyntaxTree,
  tokenize,
} from "../../engine";
import { CONSTANT_NAMES, isReserved } from "./facts";

export interface NameUse {
  readonly kind: "variable" | "macro";
  readonly role: Role;
  /** The `a` of `a~{i}`; for a plain name, all of it. */
  readonly stem: string;
  readonly stemRange: SourceRange;
  readonly isIndexed: boolean;
  /** Where the evaluator reports it. */
  readonly start: number;
}

type Purpose = Pick<NameUse, "kind" | "role">;

const READ: Purpose = { kind: "variable", role: "reference" };
const WRITE: Purpose = { kind: "variable", role: "definition" };

/** In the order written. */
export function namesIn({ statements }: SyntaxTree): NameUse[] {
  const uses: NameUse[] = [];
  const purposes = new Map<SyntaxNode, Purpose>();
  for (const node of nodesOf(statements)) {
    for (const [name, purpose] of purposesGivenBy(node)) purposes.set(name, purpose);
    const purpose = purposes.get(node);
    const { start } = node.range;
    if (node.kind === "invalid") {
      for (const use of namesInBrokenText(node.range)) uses.push(use);
    } else if (node.kind === "name" && typeof node.stem === "string") {
      // The range of `(a)` takes in its brackets.
      const stemRange = firstWordOf(node.range, node.stem);
      const isIndexed = node.suffixes.length > 0;
      uses.push({ ...(purpose ?? READ), stem: node.stem, stemRange, isIndexed, start });
    } else if (node.kind === "string" && purpose) {
      const stemRange = { ...node.range, start: start + 1, end: node.range.end - 1 };
      uses.push({ ...purpose, stem: node.value, stemRange, isIndexed: false, start });
    }
  }
  return uses
    .filter(
      ({ stem, isIndexed, kind }) => isIndexed || kind === "macro" || !CONSTANT_NAMES.has(stem),
    )
    .sort((first, second) => first.start - second.start);
}

function purposesGivenBy(node: SyntaxNode): [SyntaxNode, Purpose][] {
  const written = (target: Syntax.Assignment["target"]): [SyntaxNode, Purpose] => [
    target.kind === "subscript" ? target.name : target,
    WRITE,
  ];
  switch (node.kind) {
    case "assignment":
    case "increment":
      return [written(node.target)];
    case "for":
      return node.variable ? [written(node.variable)] : [];
    case "constants":
      return node.entries.map(({ name }) => written(name));
    case "macro":
      return [[node.name, { kind: "macro", role: "definition" }]];
    case "call":
      return [[node.name, { kind: "macro", role: "reference" }]];
    default:
      return [];
  }
}

function firstWordOf({ file, start, end }: SourceRange, stem: string): SourceRange {
  let offset = start;
  if (!file.text.startsWith(stem, start)) {
    offset +=
      [...tokenize(file.text.slice(start, end))].find(({ text }) => text === stem)?.start ?? 0;
  }
  return { file, start: offset, end: offset + stem.length };
}

/** With no tree to go by, any word that is not the language's own counts. */
function namesInBrokenText({ file, start, end }: SourceRange): NameUse[] {
  const tokens = [...tokenize(file.text.slice(start, end))].filter(
    ({ kind }) => kind !== "comment",
  );
  return tokens.flatMap((token, index) => {
    const [before, after] = [tokens[index - 1]?.text, tokens.at(index + 1)?.text];
    const isOption = before === "." || after === ".";
    if (token.kind !== "word" || isOption || isReserved(token.text)) return [];
    const declaresMacro = before === "Macro" || before === "Function";
    const stemRange = { file, start: start + token.start, end: start + token.end };
    return {
      kind: declaresMacro || before === "Call" ? "macro" : "variable",
      role: declaresMacro || before === "For" || after === "=" ? "definition" : "reference",
      stem: token.text,
      stemRange,
      isIndexed: after === "~",
      start: stemRange.start,
    };
  });
}
