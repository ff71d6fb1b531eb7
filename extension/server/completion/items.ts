/** The kinds of thing that completion offers. */
import { type CompletionItem, CompletionItemKind } from "vscode-languageserver";
import { type Fact, tokenize } from "../../engine";
import { documentation, markdown } from "../describe/markdown";
import { isReserved } from "../text/facts";
import type { TagKind } from "../text/tag-slots";
import type { Vocabulary } from "./vocabulary";

/** Among items that match equally well: tags, the user's names, the language's, old spellings. */
const RANKS = { tag: 0, name: 1, fact: 2, alias: 3 };
const TAG_DIGITS = 10;

export function factItems(
  facts: Iterable<readonly [spelling: string, fact: Fact]>,
  kind: CompletionItemKind,
): CompletionItem[] {
  return Array.from(facts, ([spelling, fact]) => {
    const isAlias = spelling !== fact.name;
    const note = fact.addition === true ? "Meshfront addition" : isAlias ? fact.name : undefined;
    return {
      label: spelling,
      labelDetails: { description: note },
      kind,
      detail: fact.signature,
      documentation: markdown(documentation(fact, spelling)),
      sortText: `${isAlias ? RANKS.alias : RANKS.fact}${spelling}`,
    };
  });
}

export function tagItems(kind: TagKind, vocabulary: Vocabulary | undefined): CompletionItem[] {
  return Array.from(vocabulary?.entities.get(kind) ?? [], ([tag, summary]) => ({
    label: String(tag),
    labelDetails: { description: summary },
    kind: CompletionItemKind.Reference,
    detail: `${kind} ${tag}: ${summary}`,
    sortText: `${RANKS.tag}${String(tag).padStart(TAG_DIGITS, "0")}`,
  }));
}

export function freeTagItem(kind: TagKind, vocabulary: Vocabulary): CompletionItem {
  const highest = Math.max(0, ...(vocabulary.entities.get(kind)?.keys() ?? []));
  return {
    label: String(highest + 1),
    labelDetails: { description: "next free tag" },
    kind: CompletionItemKind.Value,
    sortText: String(RANKS.tag),
  };
}

/** Those that ran, with their values, and those that the text assigns but that have not run. */
export function variableItems(text: string, vocabulary: Vocabulary | undefined): CompletionItem[] {
  const written = declaredWords(
    text,
    (before, after) => before === "For" || (before !== "." && after === "="),
  );
  const values = vocabulary?.variables ?? new Map<string, string>();
  return Array.from(new Set([...values.keys(), ...written]), (name) => ({
    label: name,
    labelDetails: { description: values.get(name) },
    kind: CompletionItemKind.Variable,
    detail: values.has(name) ? `${name} = ${values.get(name)}` : undefined,
    sortText: `${RANKS.name}${name}`,
  }));
}

export function macroItems(text: string, vocabulary: Vocabulary | undefined): CompletionItem[] {
  const written = declaredWords(text, (before) => before === "Macro" || before === "Function");
  const names = new Set([...(vocabulary?.macros ?? []), ...written]);
  return Array.from(names, (label) => ({ label, kind: CompletionItemKind.Function }));
}

function declaredWords(
  text: string,
  declares: (before: string, after: string) => boolean,
): string[] {
  const words = new Set<string>();
  let [before, word] = ["", ""];
  for (const token of tokenize(`${text}\n;`)) {
    if (token.kind === "comment") continue;
    if (declares(before, token.text) && /^[A-Za-z_]/.test(word) && !isReserved(word))
      words.add(word);
    [before, word] = [word, token.text];
  }
  return [...words];
}
