/** `Delete` and `Recursive Delete`, which spare whatever another entity still uses. */
import type { Entity } from "../../model";
import type { Context } from "../evaluate/context";
import { evaluateShapes } from "../evaluate/shapes";
import type { Shape, Store } from "../store/store";
import {
  curveShapeOf,
  curvesOf,
  facesOf,
  ownPoints,
  partsOf,
  pointShape,
  surfaceShape,
} from "../store/topology";
import type { Operation } from "../syntax/tree";

export function runDelete(context: Context, node: Operation): Shape[] {
  const { store } = context;
  const recursive = node.keyword.text === "Recursive Delete";
  const named = evaluateShapes(context, node.blocks[0], "Delete passes over it");
  const shapes = recursive ? named.flatMap(withParts) : named;
  const users = findUsers(context, node, shapes);
  const asked = new Set(named.map(({ item }) => item));
  const spared = new Map<Entity, Shape>();
  for (const shape of shapes) {
    const { type, item } = shape;
    const table = store.tableOf(type);
    if (!table.has(item)) continue;
    if (users.get(item)?.some((user) => store.tableOf(user.type).has(user.item))) {
      if (asked.has(item)) spared.set(item, shape);
    } else if (store.factory === "built-in") table.remove(item);
    else {
      table.release([item]);
      if (recursive && type === "Surface") store.loops.release(item.loops);
    }
  }
  const first = [...spared.values()].find(({ type, item }) => store.tableOf(type).has(item));
  if (first) {
    const user = users.get(first.item)?.[0];
    const message = `${first.type} ${first.item.tag} is not deleted: ${user?.type.toLowerCase()} ${user?.item.tag} uses it at this point.`;
    context.report("ignored-command", node.range, message, { severity: "info" });
  }
  return [];
}

export function runDeleteEmbedded(context: Context, node: Operation): Shape[] {
  for (const { type, item } of evaluateShapes(context, node.blocks[0])) {
    if (type !== "Surface") continue;
    item.embeddedPoints.clear();
    item.embeddedCurves.clear();
  }
  return [];
}

/** From the top down, and by rising tag: the count of tags depends on the order. */
function withParts(shape: Shape): Shape[] {
  const { points, curves, surfaces } = partsOf([shape]);
  const sorted = <Item extends Entity>(items: Set<Item>): Item[] =>
    [...items].sort((first, second) => first.tag - second.tag);
  return [
    shape,
    ...sorted(surfaces).map((surface) => surfaceShape(surface)),
    ...sorted(curves).map((curve) => curveShapeOf({ curve, reversed: false })),
    ...sorted(points).map(pointShape),
  ];
}

function findUsers(
  context: Context,
  { range }: Operation,
  shapes: readonly Shape[],
): Map<Entity, Shape[]> {
  const users = new Map<Entity, Shape[]>(shapes.map(({ item }) => [item, []]));
  context.spend(60 * shapes.length, range);
  for (const type of new Set(shapes.map((shape) => shape.type))) {
    eachUser(context.store, type, (user, parts) => {
      context.spend(1 + parts.length / 2, range);
      for (const part of parts) users.get(part)?.push(user);
    });
  }
  return users;
}

function eachUser(
  store: Store,
  type: Shape["type"],
  visit: (user: Shape, parts: readonly Entity[]) => void,
): void {
  if (type === "Point") {
    for (const curve of store.curves.items.values())
      visit(curveShapeOf({ curve, reversed: false }), ownPoints(curve));
  } else if (type === "Curve") {
    for (const surface of store.surfaces.items.values())
      visit(surfaceShape(surface), curvesOf(surface));
  } else if (type === "Surface") {
    for (const item of store.volumes.items.values())
      visit(
        { type: "Volume", item, reversed: false },
        facesOf(item).map((face) => store.survivor(face)),
      );
  }
}
