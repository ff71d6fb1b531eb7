/** Where entities are, and how large. */
import { closestPoint, transformedCurve } from "../../geometry";
import type { SourceRange } from "../../source";
import type { Context } from "../evaluate/context";
import { evaluateNumbers } from "../evaluate/expressions";
import { evaluateShapes, selectShapes } from "../evaluate/shapes";
import { Box } from "../store/box";
import { findPlane, project, projectPlacement } from "../store/plane";
import { extremesOf, placedForm, positionOn, witnessesOf } from "../store/space-curve";
import type { Shape } from "../store/store";
import { partsOf } from "../store/topology";
import { separation, type Position } from "../store/transform";
import type { Operation, Selection } from "../syntax/tree";
import { evaluateParameters, positionAt } from "./parameters";

function boxAround(context: Context, shapes: readonly Shape[], range: SourceRange): Box {
  const box = new Box();
  for (const { type, item } of shapes) if (type === "Point") box.include([item]);
  context.spend(10 * shapes.length, range);
  for (const curve of partsOf(shapes).curves) {
    context.spend(curve.points.length * (curve.form.type === "Line" ? 5 : 200), range);
    box.include(extremesOf(curve));
  }
  return box;
}

/** The least x, y and z, then the greatest. */
export function boundingBox(context: Context, node: Selection): number[] {
  const box = boxAround(context, selectShapes(context, node), node.range);
  return box.isEmpty ? [] : [box.least, box.greatest].flatMap(({ x, y, z }) => [x, y, z]);
}

/** The tags of the entities that lie wholly in a box. */
export function tagsInBox(context: Context, { type, items, range }: Selection): number[] {
  const numbers = evaluateNumbers(context, items);
  if (numbers.length !== 6)
    context.fail(
      "bad-value",
      items.range,
      "A box takes six numbers: the least x, y and z, then the greatest.",
    );
  const [least, greatest] = [positionAt(numbers, 0), positionAt(numbers, 3)];
  const holds = (position: Position): boolean =>
    isBelow(least, position) && isBelow(position, greatest);
  const { items: entities } = context.store.tableOf(type);
  context.spend(entities.size, range);
  const inside = [...entities.values()].filter((item) => {
    if ("x" in item) return holds(item);
    if ("points" in item && item.points.length === 2 && item.form.type === "Line")
      return item.points.every(holds);
    const box = boxAround(context, [{ type, item, reversed: false } as Shape], range);
    return holds(box.least) && holds(box.greatest);
  });
  return inside.map(({ tag }) => tag).sort((first, second) => first - second);
}

function isBelow(a: Position, b: Position): boolean {
  return a.x <= b.x && a.y <= b.y && a.z <= b.z;
}

/** `Closest`: the entities in order of their distance from a place. */
export function runClosest(context: Context, node: Operation): Shape[] {
  const place = positionAt(evaluateParameters(context, node, [3], "{x, y, z}"), 0);
  return evaluateShapes(context, node.blocks[0])
    .map((shape) => ({ shape, distance: distanceTo(context, shape, place, node.range) }))
    .sort((first, second) => first.distance - second.distance)
    .map(({ shape }) => shape);
}

function distanceTo(context: Context, shape: Shape, place: Position, range: SourceRange): number {
  if (shape.type === "Point") return separation(shape.item, place);
  const form = shape.type === "Curve" ? placedForm(shape.item) : undefined;
  if (!form || shape.type !== "Curve")
    context.refuse(range, "Closest among other than points and planar curves");
  context.spend(200 * form.shape.breaks.length, range);
  const { plane } = findPlane(witnessesOf(shape.item));
  const flat = transformedCurve(form.shape, projectPlacement(plane, form.placement));
  return separation(positionOn(form, closestPoint(flat, project(plane, place)).parameter), place);
}
