/** Expressions that ask about the entities made so far. */
import { tagsInBox } from "../modelling/measures";
import type { Selection } from "../syntax/tree";
import type { Context } from "./context";
import { evaluateEntities, evaluateMentions, type Mention } from "./tags";

/** As a value, `Point{n}` is the point's coordinates; any other selection is its tags. */
export function evaluateSelection(context: Context, node: Selection): number[] {
  const { store } = context;
  const { type, by, items } = node;
  if (by === "physical" && items.kind === "all") return store.groups[type].sortedTags();
  if (type === "Point" && by === "tag" && items.kind !== "all") {
    return evaluateEntities(context, store.points, items).flatMap(({ x, y, z }) => [x, y, z]);
  }
  return selectMentions(context, node).map(({ tag, reversed }) => (reversed ? -tag : tag));
}

/** Where a string is wanted, `Physical Curve{1}` is the group's name. */
export function groupName(context: Context, { type, items }: Selection): string {
  return evaluateEntities(context, context.store.groups[type], items).at(0)?.name ?? "";
}

/** The entities that a selection names, which need not exist. */
export function selectMentions(context: Context, node: Selection): Mention[] {
  const { store } = context;
  const { type, by, items, range } = node;
  if (by === "box") return tagsInBox(context, node).map((tag) => ({ tag, reversed: false, range }));
  if (by === "tag") return evaluateMentions(context, store.tableOf(type), items);
  return evaluateEntities(context, store.groups[type], items).flatMap(({ members }) => {
    context.spend(4 * members.size, range);
    return [...members.keys()].map((tag) => ({ tag, reversed: false, range }));
  });
}
