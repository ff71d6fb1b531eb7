import type { StoredGroup } from "../store/store";
import type { PhysicalStatement } from "../syntax/tree";
import type { Context } from "./context";
import { evaluate } from "./expressions";
import { define, entityOf, evaluateMentions, toTag } from "./tags";
import { asNumber } from "./values";

export function runPhysical(context: Context, node: PhysicalStatement): void {
  const { store } = context;
  const { type, operator, labels } = node;
  if (operator === "*=" || operator === "/=") {
    context.fail("bad-value", node.range, `'${operator}' does not apply to a physical group.`);
  }
  context.spend(150, node.range);
  const table = store.groups[type];
  const { name, tag } = identify(context, node);
  const { range } = labels[labels.length - 1];
  if (operator === "=" || (operator === "+=" && !table.items.has(tag))) {
    if (name !== undefined && table.items.get(tag)?.name === name) {
      context.fail(
        "duplicate-tag",
        range,
        `${table.kind} "${name}" is already defined. Add to it with '+='.`,
      );
    }
    define(context, table, tag, range, (): StoredGroup => {
      const origin = context.originOf(node.range);
      const group: StoredGroup = { tag, name, origin, members: new Map(), reversed: new Set() };
      if (name !== undefined) store.namedGroups.set(`${type} ${name}`, group);
      return group;
    });
  } else context.observer?.entity?.("reference", table.kind, tag, range, context.frame);
  const { members, reversed } = entityOf(context, table, { tag, range });
  for (const mention of evaluateMentions(context, store.tableOf(type), node.members)) {
    if (operator === "-=") members.delete(mention.tag);
    else members.set(mention.tag, mention.range);
    if (mention.reversed) reversed.add(mention.tag);
  }
  if (operator === "-=" && members.size === 0) table.items.delete(tag);
}

/** A name alone means the group that has it, or else the next tag of any dimension. */
function identify(
  context: Context,
  { labels, type }: PhysicalStatement,
): { name: string | undefined; tag: number } {
  const { store } = context;
  const values = labels.map((label) => evaluate(context, label));
  const name = typeof values[0] === "string" ? values[0] : undefined;
  if (name !== undefined && values.length === 1) {
    const next = store.highestPhysicalTag() + 1;
    const known = store.namedGroups.get(`${type} ${name}`);
    // Gmsh uses up a tag even when the name has one.
    if (known) store.groups[type].skipTo(next);
    return { name, tag: known?.tag ?? next };
  }
  const { range } = labels[labels.length - 1];
  if (name === undefined && values.length > 1)
    context.fail("bad-value", labels[0].range, "The name comes before the tag.");
  return { name, tag: toTag(context, asNumber(context, values[values.length - 1], range), range) };
}
