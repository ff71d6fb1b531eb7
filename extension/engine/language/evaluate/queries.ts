/** Expressions that ask about the entities made so far. */
import type { Selection } from "../syntax/tree";
import type { Context } from "./context";
import { evaluateEntities, evaluateMentions } from "./tags";

/** As a value, `Point{n}` is the point's coordinates; any other selection is its tags. */
export function evaluateSelection(context: Context, node: Selection): number[] {
  const { store } = context;
  const { type, by, items } = node;
  if (type === "Volume") context.refuse(node.range, "Volume");
  if (by === "box") context.refuse(node.range, "In BoundingBox");
  if (by === "physical") {
    if (items.kind === "all") return store.groups[type].sortedTags();
    return evaluateEntities(context, store.groups[type], items).flatMap(({ members }) => {
      context.spend(4 * members.size, node.range);
      return [...members.keys()];
    });
  }
  if (type === "Point" && items.kind !== "all") {
    return evaluateEntities(context, store.points, items).flatMap(({ x, y, z }) => [x, y, z]);
  }
  return evaluateMentions(context, store.tableOf(type), items).map(({ tag, reversed }) =>
    reversed ? -tag : tag,
  );
}
