/** Statements that make a point, curve, loop or surface. */
import type { Entity } from "../../model";
import { makeAirfoil } from "../airfoil/statement";
import type {
  CurveForm,
  Shape,
  Store,
  StoredCurve,
  StoredLoop,
  StoredPoint,
  StoredSurface,
  Table,
} from "../store/store";
import type { Definition, Expression } from "../syntax/tree";
import type { Context } from "./context";
import { evaluateNumber, evaluateNumbers } from "./expressions";
import { define, entitiesOf, evaluateEntities, evaluateMentions, evaluateTag } from "./tags";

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

function isCurveType(keyword: string): keyword is CurveType {
  return Object.hasOwn(CURVE_POINTS, keyword);
}

/** The table in which a statement with this keyword defines an entity. */
export function tableFor(store: Store, keyword: string): Table<Entity> | undefined {
  if (isCurveType(keyword)) return store.curves;
  if (keyword === "Point") return store.points;
  if (keyword === "Curve Loop" || keyword === "Airfoil Loop") return store.loops;
  if (keyword === "Field") return store.fields;
  return keyword === "Plane Surface" || keyword === "Surface" ? store.surfaces : undefined;
}

/** Gives the new entity, unless it is a loop. */
export function runDefinition(context: Context, node: Definition): Shape | undefined {
  const { store } = context;
  const { text } = node.keyword;
  context.keywordRange = node.keyword.range;
  if (!tableFor(store, text)) context.refuse(node.keyword.range, text);
  const tag = evaluateNewTag(context, node.tag);
  const { range } = node.tag;
  if (text === "Curve Loop") {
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
  if (isCurveType(text)) {
    const item = define(context, store.curves, tag, range, () =>
      makeCurve(context, node, tag, text),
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
  if (numbers.length < 3 || numbers.length > 5) {
    context.fail(
      "bad-value",
      value.range,
      `A point takes x, y, z and perhaps a size, but this list has ${numbers.length} numbers.`,
    );
  }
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

/** Gmsh reads a size of 0, or of 1e22 and more, as none. */
export function pointSize(size: number | undefined): number | undefined {
  return size === undefined || size === 0 || size >= 1e22 ? undefined : size;
}

function makeCurve(context: Context, node: Definition, tag: number, type: CurveType): StoredCurve {
  const { store } = context;
  const mentions = evaluateMentions(context, store.points, node.value);
  const [fewest, most, what] = CURVE_POINTS[type];
  if (
    (type === "Circle" || type === "Ellipse") &&
    store.factory === "opencascade" &&
    mentions.length > most
  ) {
    context.refuse(node.keyword.range, `An OpenCASCADE ${type} given by coordinates`);
  }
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
  return { tag, origin: context.originOf(range), factory: store.factory, curves };
}

function makeSurface(
  context: Context,
  { value, range, clauses }: Definition,
  tag: number,
): StoredSurface {
  if (clauses.length > 0)
    context.refuse(clauses[0].range, `A surface with '${clauses[0].keyword}'`);
  const loops = evaluateEntities(context, context.store.loops, value);
  if (loops.length === 0)
    context.fail("bad-value", value.range, "A surface needs at least one loop.");
  return {
    tag,
    origin: context.originOf(range),
    factory: context.store.factory,
    loops,
    embeddedPoints: new Set(),
    embeddedCurves: new Set(),
  };
}
