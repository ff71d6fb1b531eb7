/** Chooses what to offer by where the caret stands in its statement. */
import { type CompletionItem, CompletionItemKind as Kind } from "vscode-languageserver";
import { BLOCK_WORDS, bySpelling, CLAUSES, type Fact, STATEMENTS } from "../../engine";
import {
  CONSTANT_NAMES,
  endsWith,
  FIELD_TYPES,
  fieldOptions,
  FUNCTION_NAMES,
  keywordEnding,
  KEYWORDS,
  OPTION_NAMES,
} from "../text/facts";
import type { Nesting } from "../text/nesting";
import { tagSlotAt } from "../text/tag-slots";
import { factItems, freeTagItem, macroItems, tagItems, variableItems } from "./items";
import type { Vocabulary } from "./vocabulary";

export interface Offer {
  /** So few things may stand here that they are worth showing unasked. */
  readonly isNarrow: boolean;
  /** Items that are known without running the script need not wait for it. */
  readonly items: CompletionItem[] | ((known: Vocabulary | undefined) => CompletionItem[]);
}

const keywords = (facts: readonly Fact[]): CompletionItem[] =>
  factItems(bySpelling(facts), Kind.Keyword);
const bareWords = (...labels: string[]): CompletionItem[] =>
  labels.map((label) => ({ label, kind: Kind.Keyword }));

const STATEMENT_ITEMS = [
  ...keywords([...STATEMENTS, ...BLOCK_WORDS]),
  ...factItems(OPTION_NAMES, Kind.Property),
];
const SHAPE_ITEMS = [
  ...bareWords("Point", "Curve", "Surface"),
  ...keywords(STATEMENTS.filter(({ form }) => form === "operation")),
];
const CLAUSE_ITEMS = [...keywords(CLAUSES), ...bareWords("In")];
const BUILT_IN_ITEMS = [
  ...factItems(CONSTANT_NAMES, Kind.Constant),
  ...factItems(FUNCTION_NAMES, Kind.Function),
];

const narrow = (items: Offer["items"]): Offer => ({ isNarrow: true, items });
const wide = (items: Offer["items"]): Offer => ({ isNarrow: false, items });

export function offerAt(nesting: Nesting, text: string): Offer {
  const { terms, opener, holdsShapes } = nesting.level;
  const last = terms.at(-1);
  if (last === undefined) {
    if (holdsShapes) return wide([...SHAPE_ITEMS, ...CLAUSE_ITEMS]);
    if (opener) return valueOffer(nesting, text);
    return wide((known) => [...variableItems(text, known), ...STATEMENT_ITEMS]);
  }
  if (endsWith(terms, "Field", "[]", "=")) return narrow(factItems(FIELD_TYPES, Kind.Class));
  if (endsWith(terms, "Field", "[]", ".")) return narrow(fieldOptionItems(nesting));
  if (last === ".") return narrow(continuing(OPTION_NAMES, `${terms.at(-2)}.`, Kind.Property));
  if (last === "Call") return narrow((known) => macroItems(text, known));
  if (/^(Macro|Function|For)$/.test(last)) return narrow([]);
  const mayEndHere = keywordEnding(terms) !== undefined && last !== "Physical";
  const rest = continuing(KEYWORDS, `${last} `, Kind.Keyword);
  // After `Line`, a bracket is likelier than `Loop`.
  if (rest.length > 0 && last !== "Delete") return mayEndHere ? wide(rest) : narrow(rest);
  const followsValue = !mayEndHere && !opener && /[\w)\]}]$/.test(last);
  return followsValue ? wide(CLAUSE_ITEMS) : valueOffer(nesting, text);
}

function valueOffer(nesting: Nesting, text: string): Offer {
  const { terms, opener } = nesting.level;
  const startsValue = !opener || /^(-?|.*:)$/.test(terms.join(""));
  const slot = startsValue ? tagSlotAt(nesting) : undefined;
  const tags = (known: Vocabulary | undefined): CompletionItem[] => {
    if (!slot || !known) return [];
    return slot.role === "reference" ? tagItems(slot.kind, known) : [freeTagItem(slot.kind, known)];
  };
  const mayBeList = terms.at(-1)?.endsWith("=") ?? opener === "{";
  return {
    isNarrow: slot?.role === "reference",
    items: (known) => [
      ...tags(known),
      ...variableItems(text, known),
      ...BUILT_IN_ITEMS,
      ...(mayBeList ? SHAPE_ITEMS : []),
    ],
  };
}

/** The type is found by how the tag is written or, failing that, by its value. */
function fieldOptionItems({ fieldType, fieldTag }: Nesting): Offer["items"] {
  const itemsFor = (type: string | undefined): CompletionItem[] =>
    factItems(fieldOptions(type), Kind.Property);
  if (fieldType !== undefined) return itemsFor(fieldType);
  return (known) =>
    itemsFor(known?.fieldTypes.get(Number(known.variables.get(fieldTag) ?? fieldTag)));
}

/** The facts whose spelling starts with what is typed, each by the rest of that spelling. */
function continuing(facts: ReadonlyMap<string, Fact>, typed: string, kind: Kind): CompletionItem[] {
  const matching = [...facts].filter(([spelling]) => spelling.startsWith(typed));
  return factItems(matching, kind).map((item) => ({
    ...item,
    label: item.label.slice(typed.length),
  }));
}
