/** Says what the word under the pointer does, and what it came to when the script ran. */
import { basename } from "node:path";
import type { Hover } from "vscode-languageserver";
import type { SourceRange, Token } from "../../engine";
import { describeEntities } from "../describe/entities";
import { code, codeBlock, documentation, markdown, paragraphs } from "../describe/markdown";
import { writtenValue } from "../describe/summaries";
import { counted, formatSamples } from "../describe/values";
import { toRange } from "../locations";
import { definitionsOfName } from "../script/definitions";
import type { Caret } from "../script/script";
import type { TagSite } from "../script/trace";
import type { NameUse } from "../text/names";
import { placeAt } from "../text/place";
import { factOfWord } from "../text/word-facts";

const MOST_COMMENT_LINES = 8;
/** What may part a keyword's word from the tag that it defines. */
const UP_TO_TAG = /^[\w ]*[([]\s*("[^"]*",\s*)?$/;

export function hover(caret: Caret): Hover | null {
  const { script, file, offset } = caret;
  const { text } = file.source;
  // The pointer is on the character after the offset, if that is part of a word.
  const { token } = placeAt(text, /\w/.test(text.charAt(offset)) ? offset + 1 : offset);
  if (token?.kind === "comment") return null;
  const use = file.nameAt(offset);
  const word = !use && token?.kind === "word" ? token : undefined;
  const site = file.tagsAt(offset) ?? (word && siteDefinedBy(caret, word));
  const sections = [
    use && describeName(caret, use),
    word && describeWord(caret, word),
    site && describeEntities(script, [...site.entities]),
  ].filter(Boolean);
  if (sections.length === 0) return null;
  const { start, end } = token ?? site?.range ?? { start: offset, end: offset };
  const range = toRange({ file: file.source, start, end });
  return { contents: markdown(sections.join("\n\n---\n\n")), range };
}

/** On the `Line` of `Line(3) = ...`, the tag that follows. */
function siteDefinedBy({ file }: Caret, keyword: Token): TagSite | undefined {
  const site = file.tags.find(({ range }) => range.start > keyword.end);
  if (site?.role !== "definition") return undefined;
  return UP_TO_TAG.test(file.source.text.slice(keyword.end, site.range.start)) ? site : undefined;
}

function describeName(caret: Caret, use: NameUse): string | undefined {
  const { script, file } = caret;
  const definition = definitionsOfName(script, file, use).at(0);
  if (use.kind === "macro") return definition && codeBlock(withCommentAbove(definition));
  const site = file.siteOf(use);
  const values = site?.values.definition ?? site?.values.reference;
  const name = site?.names.size === 1 ? [...site.names][0] : `${use.stem}~{…}`;
  const parameter = script.model.parameters.find((each) => each.name === name);
  return paragraphs(
    values && codeBlock(`${name} = ${formatSamples(values)}`),
    values && values.count > 1 && `It takes ${counted(values.count, "value")} here.`,
    parameter && `The parameter ${code(parameter.label)}, which can be overridden.`,
    definition && use.role === "reference" && describeAssignment(definition, caret),
  );
}

function describeAssignment({ file, start }: SourceRange, caret: Caret): string {
  const { line } = file.locate(start);
  const elsewhere = file.path === caret.file.source.path ? "" : ` of ${code(basename(file.path))}`;
  return paragraphs(`Set on line ${line}${elsewhere}:`, codeBlock(file.lineText(line).trim()));
}

function withCommentAbove({ file, start }: SourceRange): string {
  const { line } = file.locate(start);
  const lines = [file.lineText(line).trim()];
  for (let above = line - 1; above >= Math.max(1, line - MOST_COMMENT_LINES); above--) {
    const text = file.lineText(above).trim();
    if (!text.startsWith("//")) break;
    lines.unshift(text);
  }
  return lines.join("\n");
}

function describeWord(caret: Caret, word: Token): string | undefined {
  const { path, text } = caret.file.source;
  const found = factOfWord(text, word, fieldTypeBefore(caret));
  if (!found) return undefined;
  const given = caret.script.trace.newTags.in(path).get(word.start)?.values;
  const heading = given ? `${word.text} = ${formatSamples(given)}` : found.fact.signature;
  return paragraphs(codeBlock(heading), documentation(found.fact, found.spelling));
}

function fieldTypeBefore({ file, offset }: Caret): string | undefined {
  const site = file.tags.findLast(({ range }) => range.end < offset);
  const field = [...(site?.entities ?? [])].at(0);
  return field?.kind === "Field" && field.definition ? writtenValue(field) : undefined;
}
