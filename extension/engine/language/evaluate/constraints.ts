/** Statements that say how existing entities are to be meshed. */
import type { Entity, TransfiniteSurface } from "../../model";
import type { SourceRange } from "../../source";
import type { Table } from "../store/table";
import type { Clause, Constraint, Embedding, Expression } from "../syntax/tree";
import type { Context } from "./context";
import { pointSize } from "./definitions";
import { evaluateNumber } from "./expressions";
import { setPeriodicCurves, setPeriodicSurfaces } from "./periodic";
import { selectShapes } from "./shapes";
import { entityOf, evaluateEntities, evaluateMentions, existing } from "./tags";

type Handler = (context: Context, node: Constraint) => void;

const HANDLERS = new Map<string, Handler>([
  ["MeshSize", setSizes],
  ["Transfinite Curve", setTransfiniteCurves],
  ["Transfinite Surface", setTransfiniteSurfaces],
  ["Periodic Curve", setPeriodicCurves],
  ["Periodic Surface", setPeriodicSurfaces],
  ["Recombine Surface", (context, { keyword }) => declineRecombine(context, keyword.range)],
]);

/** Constraints that we do not honour, with what happens instead. */
const DECLINED = new Map([
  ["MeshSizeFromBoundary Surface", "Mesh.MeshSizeExtendFromBoundary holds for every surface"],
  ["Compound Curve", "each curve is meshed by itself"],
  ["Compound Surface", "each surface is meshed by itself"],
  ["ReverseMesh Surface", "triangles are always counter-clockwise"],
  ["ReverseMesh Curve", "edges keep their direction"],
]);

const DIAGONALS = new Map<string, TransfiniteSurface["diagonals"]>([
  ["Left", "left"],
  ["Right", "right"],
  ["Alternate", "alternate-right"],
  ["AlternateLeft", "alternate-left"],
  ["AlternateRight", "alternate-right"],
]);

/** The rest tune Gmsh's own algorithms, or bear on volumes, which have their own notice. */
export function runConstraint(context: Context, node: Constraint): void {
  const { text, range } = node.keyword;
  HANDLERS.get(text)?.(context, node);
  const instead = DECLINED.get(text);
  if (instead) context.report("unsupported", range, `${text} is not supported: ${instead}.`);
}

export function declineRecombine(context: Context, range: SourceRange): void {
  context.report("unsupported", range, "Recombine is not supported: triangles are made.");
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
  const mentions = evaluateMentions(context, table, node.targets);
  return existing(context, table, mentions, `${node.keyword.text} passes over it`).map(
    (mention) => ({
      item: entityOf(context, table, mention),
      reversed: mention.reversed,
    }),
  );
}

function setSizes(context: Context, node: Constraint): void {
  const targets = existingTargets(context, context.store.points, node);
  const size = pointSize(evaluateNumber(context, requiredValue(context, node)));
  for (const { item } of targets) item.size = size;
}

function setTransfiniteCurves(context: Context, node: Constraint): void {
  const targets = existingTargets(context, context.store.curves, node);
  const count = requiredValue(context, node);
  const nodeCount = Math.max(2, Math.trunc(evaluateNumber(context, count)));
  if (!Number.isFinite(nodeCount))
    context.fail("bad-value", count.range, `${nodeCount} is not a number of nodes.`);
  const clause = spacingClause(context, node);
  const spacing = clause?.keyword === "Using Bump" ? "bump" : "progression";
  const written = clause?.value ? evaluateNumber(context, clause.value) : 1;
  // Gmsh spaces the nodes evenly for 0 too.
  const coefficient = written === 0 ? 1 : Math.abs(written);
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

function spacingClause(context: Context, { clauses }: Constraint): Clause | undefined {
  const clause = clauses.at(0);
  if (!clause || /^Using (Progression|Power|Bump)$/.test(clause.keyword)) return clause;
  if (!/^Using (Beta|\w+_HWall)$/.test(clause.keyword))
    context.fail("bad-value", clause.range, "Write Using Progression or Using Bump.");
  context.report(
    "unsupported",
    clause.range,
    `${clause.keyword} is not supported: the nodes are evenly spaced.`,
  );
  return undefined;
}

function setTransfiniteSurfaces(context: Context, node: Constraint): void {
  const { store } = context;
  const targets = existingTargets(context, store.surfaces, node);
  const corners = node.value ? evaluateEntities(context, store.points, node.value) : [];
  if (node.value && ![0, 3, 4].includes(corners.length)) {
    const message = `A transfinite surface has three or four corners, not ${corners.length}.`;
    context.fail("bad-value", node.value.range, message);
  }
  const clause = node.clauses.at(0);
  const diagonals = DIAGONALS.get(clause?.keyword ?? "Left");
  if (!diagonals) {
    const message = `The diagonals are ${[...DIAGONALS.keys()].join(", ")}.`;
    context.fail("bad-value", clause?.range ?? node.range, message);
  }
  const origin = context.originOf(node.range);
  for (const { item } of targets) item.transfinite = { corners, diagonals, origin };
}

export function runEmbedding(context: Context, { embedded, host, range }: Embedding): void {
  const construct = `${embedded.type} In ${host.type}`;
  if (host.type === "Volume") context.refuseSolid(range, construct);
  if (!/^(Point|Curve) In Surface$/.test(construct))
    context.fail("bad-value", range, "Points and curves can be embedded, and only in a surface.");
  const shapes = selectShapes(context, embedded);
  for (const surface of selectShapes(context, host)) {
    context.spend(shapes.length, range);
    for (const { type, item } of shapes) {
      if (surface.type !== "Surface") continue;
      if (type === "Point") surface.item.embeddedPoints.add(item);
      else if (type === "Curve") surface.item.embeddedCurves.add(item);
    }
  }
}
