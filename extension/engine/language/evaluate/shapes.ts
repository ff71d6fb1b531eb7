/** The entities that a block such as `{ Curve{1}; Duplicata {...} }` stands for. */
import type { Shape } from "../store/store";
import type { Definition, Selection, ShapeBlock } from "../syntax/tree";
import type { Context } from "./context";
import { runDefinition } from "./definitions";
import { runOperation } from "./operations";
import { selectMentions } from "./queries";
import { entitiesOf, existing } from "./tags";

/**
 * In the order written. Nested operations and definitions run. Given a `consequence`, a missing
 * entity is a warning that ends with it.
 */
export function evaluateShapes(context: Context, block: ShapeBlock, consequence?: string): Shape[] {
  const { keywordRange } = context;
  const shapes = block.shapes.flatMap((node) => {
    if (node.kind === "operation") return runOperation(context, node);
    if (node.kind === "definition") return definedShapes(context, node);
    return selectShapes(context, node, consequence);
  });
  context.keywordRange = keywordRange;
  return shapes;
}

export function selectShapes(context: Context, node: Selection, consequence?: string): Shape[] {
  const table = context.store.tableOf(node.type);
  const named = selectMentions(context, node);
  const mentions = consequence ? existing(context, table, named, consequence) : named;
  return entitiesOf(context, table, mentions).map(
    (item, index) => ({ type: node.type, item, reversed: mentions[index].reversed }) as Shape,
  );
}

function definedShapes(context: Context, node: Definition): Shape[] {
  const defined = runDefinition(context, node);
  return defined ? [defined] : [];
}

export function signedTag({ item, reversed }: Shape): number {
  return reversed ? -item.tag : item.tag;
}
