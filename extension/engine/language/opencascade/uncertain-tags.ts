import type { Entity } from "../../model";
import type { Context } from "../evaluate/context";
import type { Table } from "../store/table";
import type { Expression } from "../syntax/tree";

const ADVICE = "Select it with In BoundingBox or Boundary instead.";

/** Call for each tag that a script mentions. Only one that is spelt out relies on the numbering. */
export function checkCertain(
  context: Context,
  table: Table<Entity>,
  tag: number,
  node: Expression,
): void {
  const { uncertain } = context.store;
  const entity = uncertain.size > 0 && isSpeltOut(node) ? table.items.get(tag) : undefined;
  const boolean = entity && uncertain.get(entity);
  if (!boolean) return;
  context.report(
    "uncertain-tag",
    node.range,
    `Gmsh may give the tag ${tag} to another ${table.kind.toLowerCase()} than Meshfront does. ${ADVICE}`,
    { related: [{ range: boolean, message: "This operation numbered it." }] },
  );
}

function isSpeltOut(node: Expression): boolean {
  if (node.kind === "unary") return isSpeltOut(node.operand);
  if (node.kind === "range") return isSpeltOut(node.from) || isSpeltOut(node.to);
  return node.kind === "number" || node.kind === "binary";
}
