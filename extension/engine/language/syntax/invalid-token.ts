import { diagnostic, type Diagnostic } from "../../diagnostic";
import type { SourceRange } from "../../source";

/** Names what is wrong with text that is no token, most often the work of a word processor. */
export function invalidTokenFault(range: SourceRange): Diagnostic {
  const text = range.file.text.slice(range.start, range.end);
  const replaceWith = (plain: string, message: string): Diagnostic =>
    diagnostic("syntax", range, message, {
      fixes: [{ title: `Change to ${plain}`, edits: [{ range, text: plain }] }],
    });
  if (text.startsWith("/*")) {
    const opening = { ...range, end: range.start + 2 };
    return diagnostic("syntax", opening, "This comment is never closed with '*/'.");
  }
  if (/^["']/.test(text)) return diagnostic("syntax", range, "This string has no closing quote.");
  if (/^[“”„‘’]/.test(text)) {
    const plain = `"${text.replace(/[“”„‘’"']/g, "")}"`;
    return replaceWith(plain, 'A string takes straight quotes ("), not a typographic quote.');
  }
  if (/^[\u2010-\u2015\u2212]$/.test(text)) {
    return replaceWith("-", `'${text}' is a Unicode minus or dash. Write a plain '-'.`);
  }
  const code = text.codePointAt(0) ?? 0;
  const number = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  const character = String.fromCodePoint(code);
  const shown = /[\p{C}\p{Z}]/u.test(character) ? number : `'${character}' (${number})`;
  return diagnostic(
    "syntax",
    range,
    `The character ${shown} can only be in a comment or a string.`,
  );
}
