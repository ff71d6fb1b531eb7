/** A user's text enters Markdown only through `code` and `codeBlock`, where nothing is markup. */
import { type MarkupContent, MarkupKind } from "vscode-languageserver";
import type { Fact } from "../../engine";

const LONGEST_QUOTE = 400;

export function markdown(value: string): MarkupContent {
  return { kind: MarkupKind.Markdown, value };
}

export function code(text: string): string {
  const line = shorten(text).replace(/[\r\n]+/g, " ");
  const fence = fenceFor(line, 1);
  return /^[` ]|[` ]$/.test(line) ? `${fence} ${line} ${fence}` : `${fence}${line}${fence}`;
}

export function codeBlock(text: string): string {
  const fence = fenceFor(text, 3);
  return `${fence}gmsh\n${shorten(text)}\n${fence}`;
}

export function paragraphs(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join("\n\n");
}

export function shorten(text: string, length = LONGEST_QUOTE): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

/** What a word of the language does, and whether Gmsh knows it. */
export function documentation(fact: Fact, spelling = fact.name): string {
  return paragraphs(
    fact.documentation,
    spelling !== fact.name && `Another spelling of ${code(fact.name)}.`,
    fact.addition === true && "**Meshfront addition.** Gmsh does not know it.",
  );
}

function fenceFor(text: string, shortest: number): string {
  const runs = shorten(text).match(/`+/g) ?? [];
  return "`".repeat(Math.max(shortest, ...runs.map(({ length }) => length + 1)));
}
