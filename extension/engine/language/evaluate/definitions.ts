/** Statements that make a point, curve, loop or surface. */
import type { Entity } from "../../model";
import type { SourceRange } from "../../source";
import { makeAirfoil } from "../airfoil/statement";
import { makeCompoundSpline } from "../modelling/compound-spline";
import { requireOpenCascade } from "../opencascade/booleans";
import { defineOpenCascadeShape, definesOpenCascadeShape } from "../opencascade/definitions";
import { weldLoop } from "../opencascade/loops";
import { makePrimitiveCurve } from "../opencascade/primitives";
import type {
  CurveForm,
  Shape,
  Store,
  StoredCurve,
  StoredLoop,
  StoredPoint,
  StoredSurface,
} from "../store/store";
import type { Table } from "../store/table";
import type { Definition, Expression } from "../syntax/tree";
import type { Context } from "./context";
import { decimalCommaHint, itemsIn, singlesOutPair } from "./decimal-comma";
import { evaluateNumber, evaluateNumbers } from "./expressions";
import {
  define,
  entitiesOf,
  entityOf,
  evaluateItems,
  evaluateMentions,
  evaluateTag,
  mentionsIn,
} from "./tags";

type CurveType = Exclude<CurveForm["type"], "Placed">;

/** How many points each type of curve takes, and what they are. */
const CURVE_POINTS: Readonly<
  Record<CurveType, readonly [fewest: number, most: number, what: string]>
> = {
  Line: [2, Infinity, "a start and an end point"],
  Circle: [3, 3, "three points: start, centre and end"],
  Ellipse: [3, 4, "four points: start, centre, one on the major axis, and end"],
  Spline: [2, Infinity, "at least two points"],
  BSpline: [2, Infinity, "at least two points"],
  Bezier: [2, Infinity, "at least two points"],
  Nurbs: [2, Infinity, "at least two points"],
};

const LINE = { type: "Line" } as const;

function isCurveType(keyword: string): keyword is CurveType {
  return Object.hasOwn(CURVE_POINTS, keyword);
}

/** The table in which a statement with this keyword defines an entity. */
export function tableFor(store: Store, keyword: string): Table<Entity> | undefined {
  if (isCurveType(keyword) || keyword.startsWith("Compound")) return store.curves;
  if (keyword === "Point") return store.points;
  if (keyword === "Curve Loop" || keyword === "Wire" || keyword === "Airfoil Loop")
    return store.loops;
  if (definesOpenCascadeShape(keyword)) return store.surfaces;
  if (keyword === "Field") return store.fields;
  return keyword === "Plane Surface" || keyword === "Surface" ? store.surfaces : undefined;
}

/** Gives the new entity, unless it is a loop. */
export function runDefinition(context: Context, node: Definition): Shape | undefined {
  const { store } = context;
  const { text } = node.keyword;
  context.keywordRange = node.keyword.range;
  if (!tableFor(store, text)) context.refuseSolid(node.keyword.range, text);
  const tag = evaluateNewTag(context, node.tag);
  const { range } = node.tag;
  if (definesOpenCascadeShape(text)) return defineOpenCascadeShape(context, node, tag);
  if (text === "Wire") requireOpenCascade(context, node.keyword);
  if (text === "Curve Loop" || text === "Wire") {
    define(context, store.loops, tag, range, () => makeLoop(context, node, tag));
    return undefined;
  }
  if (text === "Airfoil Loop") {
    define(context, store.loops, tag, range, () => makeAirfoil(context, node, tag));
    return undefined;
  }
  if (text === "Point") {
    const item = define(context, store.points, tag, range, () => makePoint(context, node, tag));
    return { type: "Point", item, reversed: false };
  }
  if (tableFor(store, text) === store.curves) {
    const item = define(context, store.curves, tag, range, () =>
      isCurveType(text)
        ? makeCurve(context, node, tag, text)
        : makeCompoundSpline(context, node, tag),
    );
    return { type: "Curve", item, reversed: false };
  }
  const item = define(context, store.surfaces, tag, range, () => makeSurface(context, node, tag));
  return { type: "Surface", item, reversed: false };
}

/** If the tag itself fails, any entity that is missed later may be this one. */
export function evaluateNewTag(context: Context, node: Expression): number {
  try {
    return evaluateTag(context, node);
  } catch (error) {
    context.incomplete = true;
    throw error;
  }
}

function makePoint(context: Context, { value, range }: Definition, tag: number): StoredPoint {
  const numbers = evaluateNumbers(context, value);
  if (numbers.length !== 3 && numbers.length !== 4) judgeCount(context, value, numbers.length);
  const [x, y, z] = numbers;
  if (!Number.isFinite(x + y + z)) {
    context.fail(
      "bad-value",
      value.range,
      `Point ${tag} is at (${x}, ${y}, ${z}), which is not a finite position.`,
    );
  }
  return { tag, origin: context.originOf(range), x, y, z, size: pointSize(numbers.at(3)) };
}

/** Gmsh allows a fifth number, and ignores it. */
function judgeCount(context: Context, value: Expression, count: number): void {
  const items = itemsIn(value);
  const hint = count > 4 ? decimalCommaHint(items) : "";
  const message = `A point takes x, y, z and perhaps a size, but this list has ${count} numbers.${hint}`;
  if (count !== 5) context.fail("bad-value", value.range, message);
  if (hint && singlesOutPair(items))
    context.report("bad-value", value.range, message, { severity: "warning" });
}

/** Gmsh reads a size of 0, or of 1e22 and more, as none. */
export function pointSize(size: number | undefined): number | undefined {
  return size === undefined || size === 0 || size >= 1e22 ? undefined : size;
}

function makeCurve(context: Context, node: Definition, tag: number, type: CurveType): StoredCurve {
  const { store } = context;
  const [fewest, most, what] = CURVE_POINTS[type];
  // Only their number tells coordinates from points, and a list must not be evaluated twice.
  const items = evaluateItems(context, store.points, node.value);
  const isArc = type === "Circle" || type === "Ellipse";
  const numbers = isArc ? items.flatMap(({ values }) => values) : [];
  if (numbers.length > most) {
    requireOpenCascade(context, { ...node.keyword, text: `A ${type} given by coordinates` });
    return makePrimitiveCurve(context, node, tag, numbers);
  }
  const mentions = mentionsIn(context, store.points, items);
  if (mentions.length < fewest || mentions.length > most) {
    context.fail(
      "bad-value",
      node.value.range,
      `${type} takes ${what}, but this list has ${mentions.length}.`,
    );
  }
  const points = entitiesOf(context, store.points, mentions);
  const form = curveForm(context, node, type, points.length);
  return { tag, origin: context.originOf(node.range), factory: store.factory, form, points };
}

function curveForm(
  context: Context,
  node: Definition,
  type: CurveType,
  pointCount: number,
): CurveForm {
  const clause = (keyword: string): Expression | undefined =>
    node.clauses.find((entry) => entry.keyword === keyword)?.value;
  if (type === "Circle") {
    const plane = clause("Plane");
    const [x = 0, y = 0, z = 0] = plane ? evaluateNumbers(context, plane) : [];
    return { type, normal: plane && { x, y, z } };
  }
  if (type === "Line") return LINE;
  if (type !== "Nurbs") return { type };
  const [knotList, order] = [clause("Knots"), clause("Order")];
  if (!knotList || !order)
    context.fail("bad-value", node.range, "Nurbs needs Knots {...} and an Order.");
  const knots = evaluateNumbers(context, knotList);
  // Gmsh asks for the order, but takes the degree from the number of knots.
  evaluateNumber(context, order);
  const degree = knots.length - pointCount - 1;
  const rising = knots.every(
    (knot, index) => Number.isFinite(knot) && (index === 0 || knot >= knots[index - 1]),
  );
  if (degree < 1 || degree >= pointCount || !rising || knots[degree] === knots[pointCount]) {
    context.fail(
      "bad-value",
      knotList.range,
      `These ${pointCount} points need from ${pointCount + 2} to ${2 * pointCount} knots, in rising order.`,
    );
  }
  return { type, knots, degree };
}

function makeLoop(context: Context, { value, range }: Definition, tag: number): StoredLoop {
  const { store } = context;
  const mentions = evaluateMentions(context, store.curves, value);
  const curves = entitiesOf(context, store.curves, mentions).map((curve, index) => ({
    curve,
    reversed: mentions[index].reversed,
  }));
  if (curves.length === 0)
    context.fail("bad-value", value.range, "A loop needs at least one curve.");
  const loop = { tag, origin: context.originOf(range), factory: store.factory, curves };
  return store.factory === "opencascade" ? weldLoop(context, loop) : loop;
}

function makeSurface(
  context: Context,
  { value, range, clauses }: Definition,
  tag: number,
): StoredSurface {
  if (clauses.length > 0)
    context.refuseSolid(clauses[0].range, `A surface with '${clauses[0].keyword}'`);
  const { store } = context;
  const mentions = evaluateMentions(context, store.loops, value);
  const loops = entitiesOf(context, store.loops, mentions);
  loops.forEach((loop, index) => refreshLoop(context, loop, mentions[index].range));
  if (loops.length === 0)
    context.fail("bad-value", value.range, "A surface needs at least one loop.");
  return {
    tag,
    origin: context.originOf(range),
    factory: store.factory,
    loops,
    backwards: mentions.map(({ reversed }) => reversed && store.factory === "built-in"),
    embeddedPoints: new Set(),
    embeddedCurves: new Set(),
  };
}

/** A built-in loop holds tags, so a curve that was deleted gives way to the next with its tag. */
function refreshLoop(context: Context, loop: StoredLoop, range: SourceRange): void {
  const { curves } = context.store;
  context.spend(loop.curves.length, range);
  if (loop.factory !== "built-in") return;
  for (const step of loop.curves)
    if (!curves.has(step.curve))
      step.curve = entityOf(context, curves, { tag: step.curve.tag, range });
}
