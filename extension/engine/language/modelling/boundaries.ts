/** `Boundary`, `CombinedBoundary` and `PointsOf`. */
import type { Entity } from "../../model";
import type { Context } from "../evaluate/context";
import { evaluateShapes } from "../evaluate/shapes";
import { numberOrphans } from "../store/orphans";
import type { Shape, Store } from "../store/store";
import {
  boundaryOf,
  curveShapeOf,
  endOf,
  endsOf,
  partsOf,
  pointShape,
  startOf,
  surfaceShape,
} from "../store/topology";
import type { Operation } from "../syntax/tree";

export function runBoundary(context: Context, { keyword, blocks, range }: Operation): Shape[] {
  const { store } = context;
  const found = evaluateShapes(context, blocks[0]).flatMap((shape) => {
    const parts = partsOf([shape]);
    context.spend(20 + 10 * (parts.points.size + parts.curves.size), range);
    numberOrphans(store, parts.curves);
    if (keyword.text !== "PointsOf") return boundingShapes(store, shape);
    if (shape.type === "Point") return [shape];
    if (shape.type === "Curve") return boundingShapes(store, shape);
    return [...new Set([...parts.curves].flatMap(endsOf))].map(pointShape).sort(byTag);
  });
  return keyword.text === "CombinedBoundary" ? unshared(found) : found;
}

function boundingShapes(store: Store, { type, item, reversed }: Shape): Shape[] {
  if (type === "Point") return [];
  if (type === "Surface") return boundaryOf(item).flat().map(curveShapeOf);
  if (type === "Curve") {
    const step = { curve: item, reversed };
    return [pointShape(startOf(step)), pointShape(endOf(step))];
  }
  const [base, top] = [store.survivor(item.base), store.survivor(item.top)];
  const isBuiltIn = top.factory === "built-in";
  const sides = item.sides.map(({ source, face }) =>
    surfaceShape(store.survivor(face), isBuiltIn && source.reversed),
  );
  const caps = [surfaceShape(base, isBuiltIn), surfaceShape(top)];
  return isBuiltIn ? [...caps, ...sides] : [...sides, ...caps];
}

/** What occurs an odd number of times. */
function unshared(shapes: readonly Shape[]): Shape[] {
  const odd = new Map<Entity, Shape>();
  for (const shape of shapes) if (!odd.delete(shape.item)) odd.set(shape.item, shape);
  return [...odd.values()].sort(byTag);
}

function byTag(first: Shape, second: Shape): number {
  return first.item.tag - second.item.tag;
}
