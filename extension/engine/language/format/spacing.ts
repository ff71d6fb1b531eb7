/** Whether a space stands between two tokens on one line. */
import { scan, type Token } from "../syntax/lexer";
import type { Expression, SyntaxTree } from "../syntax/tree";
import { nodesOf } from "../syntax/walk";

const TIGHT_BEFORE = new Set([",", ";", ")", "]", "++", "--", "^", "~", ".", "::"]);
const TIGHT_AFTER = new Set(["(", "[", "#", "!", "^", "~", ".", "::"]);
const SPACED_KEYWORDS = new Set(["If", "ElseIf", "For"]);
/** Words that their list of tags follows as an index does: `Curve{1}`. */
const SELECTORS = /^(Point|Curve|Line|Surface|Volume|MeshSize|Length|Layers|BoundingBox)$/;

export class Spacing {
  /** Offsets at which the tree asks for a space that the tokens alone would not get, or for none. */
  private readonly spacedAfter = new Set<number>();
  private readonly spacedBefore = new Set<number>();
  private readonly tightBefore = new Set<number>();

  constructor({ statements, file }: SyntaxTree) {
    for (const node of nodesOf(statements)) {
      if (node.kind === "shapes") {
        this.spacedAfter.add(node.range.start + 1);
        this.spacedBefore.add(node.range.end - 1);
      } else if (node.kind === "conditional") this.spaceApart([node.whenTrue, node.whenFalse]);
      else if (node.kind === "range") {
        const parts = node.step ? [node.from, node.to, node.step] : [node.from, node.to];
        const isCompound = ({ kind, range }: Expression): boolean =>
          kind === "binary" && file.text[range.end - 1] !== ")";
        if (parts.some(isCompound)) this.spaceApart(parts);
      } else if (node.kind === "unary") this.tightBefore.add(node.operand.range.start);
    }
  }

  between(left: Token, right: Token): boolean {
    // Two signs, or a number and a dot, would otherwise become one token.
    return this.looksBetter(left, right) || scan(left.text + right.text, 0).end > left.text.length;
  }

  private looksBetter(left: Token, right: Token): boolean {
    if (this.spacedAfter.has(left.end) || this.spacedBefore.has(right.start)) return true;
    if (this.tightBefore.has(right.start)) return false;
    if (TIGHT_AFTER.has(left.text) || TIGHT_BEFORE.has(right.text)) return false;
    if (left.text === "{" || right.text === "}") return false;
    if (left.text === ":" || right.text === ":") return false;
    if (right.text === "{") return !SELECTORS.test(left.text);
    if (right.text !== "(" && right.text !== "[") return true;
    return left.kind === "word" ? SPACED_KEYWORDS.has(left.text) : left.text !== "}";
  }

  private spaceApart(parts: readonly Expression[]): void {
    for (const { range } of parts.slice(0, -1)) this.spacedAfter.add(range.end);
    for (const { range } of parts.slice(1)) this.spacedBefore.add(range.start);
  }
}
