/**
 * The formatter changes only the white space between tokens, and neither joins nor splits lines:
 * line breaks matter to Gmsh's loops, to our recovery from errors and to silencing comments.
 */
import type { TextEdit } from "../../diagnostic";
import type { SourceFile } from "../../source";
import type { Token } from "../syntax/lexer";
import { parse } from "../syntax/parse";
import { Indentation } from "./indentation";
import { piecesOf } from "./pieces";
import { Spacing } from "./spacing";

const LINE_BREAK = /\r\n?|\n/g;
const MOST_BLANK_LINES = 1;

/** The edits, in order, that lay the file out with `indent` for each level. */
export function formattingEdits(file: SourceFile, indent: string): TextEdit[] {
  const tree = parse(file);
  // The parser gave up part of the way.
  if (tree.diagnostics.some(({ code }) => code === "limit-exceeded")) return [];
  const pieces = piecesOf(tree);
  const layout = new Layout(file.text, indent, new Spacing(tree), new Indentation(tree));
  const edits: TextEdit[] = [];
  const replace = (start: number, end: number, text: string): void => {
    if (file.text.slice(start, end) !== text) edits.push({ range: { file, start, end }, text });
  };
  let previous: Token | undefined;
  let code = 0;
  for (const [index, piece] of pieces.entries()) {
    while (code < index || pieces.at(code)?.kind === "comment") code++;
    replace(previous?.end ?? 0, piece.start, layout.gapBefore(piece, previous, pieces.at(code)));
    previous = piece;
  }
  if (previous && previous.kind !== "invalid") {
    replace(previous.end, file.text.length, file.text.match(LINE_BREAK)?.at(-1) ?? "\n");
  }
  return edits;
}

/** Chooses the white space before each piece in turn. */
class Layout {
  /** How much longer the current line has become. */
  private growth = 0;

  constructor(
    private readonly text: string,
    private readonly indent: string,
    private readonly spacing: Spacing,
    private readonly indentation: Indentation,
  ) {}

  gapBefore(piece: Token, previous: Token | undefined, code: Token | undefined): string {
    const written = this.text.slice(previous?.end ?? 0, piece.start);
    const breaks = written.match(LINE_BREAK) ?? [];
    let gap: string;
    if (previous && breaks.length === 0) {
      gap = this.gapInLine(previous, piece, written);
      this.growth += gap.length - written.length;
    } else {
      const oldMargin = written.split(LINE_BREAK)[breaks.length];
      const depth = this.indentation.startLine(piece, code);
      // The later lines of a long comment or broken statement stay put, so its first does too.
      const margin = /[\r\n]/.test(piece.text) ? oldMargin : this.indent.repeat(depth);
      gap = (previous ? breaks.slice(0, 1 + MOST_BLANK_LINES).join("") : "") + margin;
      this.growth = margin.length - oldMargin.length;
    }
    this.indentation.pass(piece);
    return gap;
  }

  private gapInLine(left: Token, right: Token, written: string): string {
    if (left.kind === "invalid" || right.kind === "invalid") return written;
    if (right.kind === "comment") {
      // A comment that was set off, perhaps to line up with others, keeps its column.
      if (written.includes("\t")) return written;
      return " ".repeat(written.length > 1 ? Math.max(1, written.length - this.growth) : 1);
    }
    return left.kind === "comment" || this.spacing.between(left, right) ? " " : "";
  }
}
