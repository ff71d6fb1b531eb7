/** The entities that a block such as `{ Curve{1}; Duplicata {...} }` stands for. */
import type { Shape } from "../store/store";
import type { Definition, Selection, ShapeBlock } from "../syntax/tree";
import type { Context } from "./context";
import { runDefinition } from "./definitions";
import { runOperation } from "./operations";
import { selectMentions } from "./queries";
import { entitiesOf, type Mention } from "./tags";

/** In the order written. Nested operations and definitions run. */
export function evaluateShapes(context: Context, block: ShapeBlock): Shape[] {
  const { keywordRange } = context;
  const shapes = block.shapes.flatMap((node) => {
    if (node.kind === "operation") return runOperation(context, node);
    return node.kind === "selection" ? selectShapes(context, node) : definedShapes(context, node);
  });
  context.keywordRange = keywordRange;
  return shapes;
}

export function selectShapes(context: Context, node: Selection): Shape[] {
  if (node.type === "Volume") context.refuse(node.range, "Volume");
  return shapesOf(context, node.type, selectMentions(context, node));
}

function definedShapes(context: Context, node: Definition): Shape[] {
  const defined = runDefinition(context, node);
  return defined ? [defined] : [];
}

function shapesOf(context: Context, type: Shape["type"], mentions: readonly Mention[]): Shape[] {
  return entitiesOf(context, context.store.tableOf(type), mentions).map(
    (item, index) => ({ type, item, reversed: mentions[index].reversed }) as Shape,
  );
}

export function signedTag({ item, reversed }: Shape): number {
  return reversed ? -item.tag : item.tag;
}
