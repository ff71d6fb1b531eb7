/** From expressions to tags, and from tags to entities. */
import type { Entity } from "../../model";
import type { SourceRange } from "../../source";
import { LIMITS, withCommas } from "../limits";
import { checkCertain } from "../opencascade/uncertain-tags";
import type { Table } from "../store/table";
import type { Expression } from "../syntax/tree";
import type { Context } from "./context";
import { STATEMENT_FAILED } from "./signals";
import { evaluateNumber, evaluateNumbers } from "./expressions";

/** A mention of an entity: its tag without the sign, and the list item that gave it. */
export interface Mention {
  readonly tag: number;
  readonly reversed: boolean;
  readonly range: SourceRange;
}

export function toTag(context: Context, value: number, range: SourceRange): number {
  if (Math.abs(value) <= LIMITS.tag) return Math.trunc(value) + 0;
  return context.fail(
    "bad-value",
    range,
    `${value} cannot be a tag: tags go up to ${withCommas(LIMITS.tag)}.`,
  );
}

export function evaluateTag(context: Context, node: Expression): number {
  return toTag(context, evaluateNumber(context, node), node.range);
}

/** An item of a list of tags, with the numbers that it gave. */
interface EvaluatedItem {
  readonly item: Expression;
  readonly values: readonly number[];
}

export function evaluateMentions(
  context: Context,
  table: Table<Entity>,
  node: Expression,
): Mention[] {
  return mentionsIn(context, table, evaluateItems(context, table, node));
}

export function evaluateItems(
  context: Context,
  table: Table<Entity>,
  node: Expression,
): EvaluatedItem[] {
  let length = 0;
  return (node.kind === "list" ? node.items : [node]).map((item) => {
    const values = item.kind === "all" ? table.sortedTags() : evaluateNumbers(context, item);
    context.allowList((length += values.length), item.range, 8 * values.length);
    return { item, values };
  });
}

export function mentionsIn(
  context: Context,
  table: Table<Entity>,
  items: readonly EvaluatedItem[],
): Mention[] {
  const mentions: Mention[] = [];
  for (const { item, values } of items) {
    const { range } = item;
    for (const value of values) {
      const tag = Math.abs(toTag(context, value, range));
      if (item.kind !== "all")
        context.observer?.entity?.("reference", table.kind, tag, range, context.frame);
      checkCertain(context, table, tag, item);
      mentions.push({ tag, reversed: value < 0, range });
    }
  }
  return mentions;
}

/** Reports a missing entity, unless an earlier fault explains it. */
export function reportMissing(
  context: Context,
  table: Table<Entity>,
  tag: number,
  range: SourceRange,
  consequence?: string,
): void {
  if (context.incomplete || table.failed.has(tag)) return;
  const message = `${table.kind} ${tag} is not defined${consequence ? `, so ${consequence}` : ""}.`;
  context.report("undefined-entity", range, message, {
    severity: consequence ? "warning" : "error",
  });
  if (!consequence) table.failed.add(tag);
}

/** The mentions of entities that exist. The others get a warning that ends with `consequence`. */
export function existing(
  context: Context,
  table: Table<Entity>,
  mentions: readonly Mention[],
  consequence: string,
): Mention[] {
  return mentions.filter(({ tag, range }) => {
    if (!table.items.has(tag)) reportMissing(context, table, tag, range, consequence);
    return table.items.has(tag);
  });
}

export function entityOf<Item extends Entity>(
  context: Context,
  table: Table<Item>,
  { tag, range }: Omit<Mention, "reversed">,
): Item {
  const item = table.items.get(tag);
  if (item) return item;
  reportMissing(context, table, tag, range);
  throw STATEMENT_FAILED;
}

export function evaluateEntities<Item extends Entity>(
  context: Context,
  table: Table<Item>,
  node: Expression,
): Item[] {
  return entitiesOf(context, table, evaluateMentions(context, table, node));
}

/** Reports every missing entity of the list, not just the first. */
export function entitiesOf<Item extends Entity>(
  context: Context,
  table: Table<Item>,
  mentions: readonly Mention[],
): Item[] {
  try {
    return mentions.map((mention) => entityOf(context, table, mention));
  } catch (error) {
    for (const { tag, range } of mentions) {
      if (!table.items.has(tag)) reportMissing(context, table, tag, range);
    }
    throw error;
  }
}

/** Adds the entity that `make` gives. If that fails, later uses of the tag stay quiet. */
export function define<Item extends Entity>(
  context: Context,
  table: Table<Item>,
  tag: number,
  range: SourceRange,
  make: () => Item,
): Item {
  if (tag < 0) context.fail("bad-value", range, `A tag cannot be negative, but this is ${tag}.`);
  const earlier = table.items.get(tag);
  if (earlier) {
    // A skipped Delete may have freed the tag.
    if (context.geometryInDoubt) throw STATEMENT_FAILED;
    context.fail("duplicate-tag", range, `${table.kind} ${tag} is already defined.`, {
      related: [
        { range: earlier.origin.range, message: `${table.kind} ${tag} was first defined here.` },
      ],
    });
  }
  countEntity(context, range);
  context.observer?.entity?.("definition", table.kind, tag, range, context.frame);
  try {
    const item = make();
    table.add(item);
    return item;
  } catch (error) {
    table.markFailed(tag);
    throw error;
  }
}

/** Adds an entity whose tag no statement spells out. Its origin is from `derivedOrigin`. */
export function addDerived<Item extends Entity>(
  context: Context,
  table: Table<Item>,
  item: Item,
): Item {
  const { range } = item.origin;
  countEntity(context, range);
  context.spend(20, range);
  const { observer, keywordRange, frame } = context;
  observer?.entity?.("definition", table.kind, item.tag, keywordRange ?? range, frame);
  table.add(item);
  return item;
}

function countEntity(context: Context, range: SourceRange): void {
  if (++context.entityCount > LIMITS.entities) {
    context.exceed(range, `The script makes more than ${withCommas(LIMITS.entities)} entities.`);
  }
}
