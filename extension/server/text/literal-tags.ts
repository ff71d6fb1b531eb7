import { type SourceFile, type SourceRange, type Token, tokenize } from "../../engine";
import { endsWith } from "./facts";
import { Nesting } from "./nesting";
import { type TagSlot, tagSlotAt } from "./tag-slots";

export interface LiteralTag extends TagSlot {
  readonly tag: number;
  readonly range: SourceRange;
}

/**
 * The tags that are written as plain numbers, but for those that `isKnown` passes over. They serve
 * where a script does not run: in broken statements, branches not taken, and much of a 3D file.
 */
export function literalTagsIn(
  file: SourceFile,
  isKnown: (offset: number) => boolean,
): LiteralTag[] {
  const tokens = [...tokenize(file.text)].filter(({ kind }) => kind !== "comment");
  const nesting = new Nesting(file.text);
  const found: LiteralTag[] = [];
  // With OpenCASCADE, the numbers of a circle may be coordinates.
  let arcsAreAmbiguous = false;
  for (const [index, token] of tokens.entries()) {
    arcsAreAmbiguous ||= token.text === '"OpenCASCADE"';
    const { head } = nesting.level;
    if (token.kind === "number" && standsAlone(tokens, index) && !isKnown(token.start)) {
      const inArc = endsWith(head, "Circle", "()", "=") || endsWith(head, "Ellipse", "()", "=");
      const slot = inArc && arcsAreAmbiguous ? undefined : tagSlotAt(nesting);
      const range = { file, start: token.start, end: token.end };
      if (slot) found.push({ ...slot, tag: Math.trunc(Number(token.text)), range });
    }
    nesting.pass(token);
  }
  return found;
}

/** Whether the number is a whole item of its list, or an end of a range, and not part of a sum. */
function standsAlone(tokens: readonly Token[], index: number): boolean {
  const before = tokens[index - 1]?.text === "-" ? index - 2 : index - 1;
  const next = tokens.at(index + 1);
  const endsItem = next?.kind !== "symbol" || /^[,:;)\]}]$/.test(next.text);
  return endsItem && /^[,:=([{]$/.test(tokens[before]?.text ?? "");
}
