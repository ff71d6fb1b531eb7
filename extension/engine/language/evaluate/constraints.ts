/** Statements that say how existing entities are to be meshed. */
import type { Entity } from "../../model";
import type { Table } from "../store/store";
import type { Constraint, Embedding, Expression } from "../syntax/tree";
import type { Context } from "./context";
import { pointSize } from "./definitions";
import { evaluateNumber } from "./expressions";
import { evaluateEntities, evaluateMentions, reportMissing } from "./tags";

/** Constraints that we do not honour, with what happens instead. */
const DECLINED = new Map([
  ["Transfinite Surface", "an unstructured mesh is made"],
  ["Periodic Curve", "each curve is divided by itself, so their nodes may not match"],
  ["Recombine Surface", "triangles are made"],
  ["MeshSizeFromBoundary Surface", "Mesh.MeshSizeExtendFromBoundary holds for every surface"],
  ["Compound Curve", "each curve is meshed by itself"],
  ["Compound Surface", "each surface is meshed by itself"],
  ["ReverseMesh Surface", "triangles are always counter-clockwise"],
  ["ReverseMesh Curve", "edges keep their direction"],
]);

export function runConstraint(context: Context, node: Constraint): void {
  const { text, range } = node.keyword;
  if (text === "MeshSize") return setSizes(context, node);
  if (text === "Transfinite Curve") return setTransfinite(context, node);
  // These tune Gmsh's own algorithms, as Mesh.Algorithm and Mesh.Smoothing do.
  if (text === "MeshAlgorithm Surface" || text === "Smoother Surface") return;
  context.report(
    "unsupported",
    range,
    `${text} is not supported: ${DECLINED.get(text) ?? "it has no effect"}.`,
  );
}

function requiredValue(context: Context, { value, keyword, range }: Constraint): Expression {
  return value ?? context.fail("bad-value", range, `${keyword.text} needs '=' and a value.`);
}

/** Gmsh passes over tags that do not exist, and files rely on it with ranges such as `{1:100}`. */
function existingTargets<Item extends Entity>(
  context: Context,
  table: Table<Item>,
  node: Constraint,
): { item: Item; reversed: boolean }[] {
  return evaluateMentions(context, table, node.targets).flatMap(({ tag, reversed, range }) => {
    const item = table.items.get(tag);
    if (!item) reportMissing(context, table, tag, range, `${node.keyword.text} passes over it`);
    return item ? [{ item, reversed }] : [];
  });
}

function setSizes(context: Context, node: Constraint): void {
  const targets = existingTargets(context, context.store.points, node);
  const size = pointSize(evaluateNumber(context, requiredValue(context, node)));
  for (const { item } of targets) item.size = size;
}

function setTransfinite(context: Context, node: Constraint): void {
  const targets = existingTargets(context, context.store.curves, node);
  const count = requiredValue(context, node);
  const nodeCount = Math.max(2, Math.trunc(evaluateNumber(context, count)));
  if (!Number.isFinite(nodeCount))
    context.fail("bad-value", count.range, `${nodeCount} is not a number of nodes.`);
  const clause = node.clauses.at(0);
  if (clause && !/^Using (Progression|Power|Bump)$/.test(clause.keyword))
    context.refuse(clause.range, `'${clause.keyword}'`);
  const spacing = clause?.keyword === "Using Bump" ? "bump" : "progression";
  const coefficient = clause?.value ? Math.abs(evaluateNumber(context, clause.value)) : 1;
  if (!(coefficient > 0 && coefficient < Infinity)) {
    context.fail(
      "bad-value",
      clause?.range ?? node.range,
      `A ${spacing} cannot be ${coefficient}.`,
    );
  }
  const origin = context.originOf(node.range);
  for (const { item, reversed } of targets)
    item.transfinite = { nodeCount, spacing, coefficient, reversed, origin };
}

export function runEmbedding(context: Context, { embedded, host, range }: Embedding): void {
  const { store } = context;
  if (host.type !== "Surface" || (embedded.type !== "Point" && embedded.type !== "Curve")) {
    context.refuse(range, `${embedded.type} In ${host.type}`);
  }
  if (embedded.by !== "tag" || host.by !== "tag")
    context.refuse(range, "Embedding other than by tags");
  const points =
    embedded.type === "Point" ? evaluateEntities(context, store.points, embedded.items) : [];
  const curves =
    embedded.type === "Curve" ? evaluateEntities(context, store.curves, embedded.items) : [];
  for (const surface of evaluateEntities(context, store.surfaces, host.items)) {
    context.spend(points.length + curves.length, range);
    for (const point of points) surface.embeddedPoints.add(point);
    for (const curve of curves) surface.embeddedCurves.add(curve);
  }
}
