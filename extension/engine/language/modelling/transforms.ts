/** `Duplicata`, and `Translate` and its kin. */
import type { Entity } from "../../model";
import type { Context } from "../evaluate/context";
import { numericOption } from "../evaluate/options";
import { evaluateShapes } from "../evaluate/shapes";
import type { Shape } from "../store/store";
import { curveShapeOf, partsOf, pointShape, surfaceShape } from "../store/topology";
import { IDENTITY, mapPosition, type Transform } from "../store/transform";
import type { Operation } from "../syntax/tree";
import { Builder } from "./builder";
import { Copier, movedForm } from "./copier";
import { evaluateTransform } from "./parameters";

export function runDuplicata(context: Context, node: Operation): Shape[] {
  const shapes = evaluateShapes(context, node.blocks[0]);
  const builder = new Builder(context, node.range);
  const keepsConstraints =
    builder.isBuiltIn && numericOption(context, "Geometry.CopyMeshingMethod") !== 0;
  return shapes.map((shape) => {
    const copier = new Copier(builder, IDENTITY);
    const copy = copyShape(builder, copier, shape);
    if (keepsConstraints) copyConstraints(copier, shape, copy);
    return copy;
  });
}

function copyShape(builder: Builder, copier: Copier, shape: Shape, tag?: number): Shape {
  const { type, item, reversed } = shape;
  if (type === "Point") return pointShape(copier.point(item, tag));
  if (type === "Curve") return curveShapeOf(copier.curve({ curve: item, reversed }, tag));
  if (type === "Surface") return surfaceShape(copier.surface(item, tag));
  return builder.context.refuseSolid(builder.range, "Copying or moving a volume");
}

function copyConstraints(copier: Copier, original: Shape, copy: Shape): void {
  for (const [{ transfinite }, { curve, reversed }] of copier.curves) {
    curve.transfinite = transfinite && {
      ...transfinite,
      reversed: transfinite.reversed !== reversed,
    };
  }
  if (original.type !== "Surface" || copy.type !== "Surface") return;
  const { transfinite } = original.item;
  copy.item.transfinite = transfinite && {
    ...transfinite,
    corners: transfinite.corners.flatMap((corner) => copier.points.get(corner) ?? []),
  };
}

export function runTransform(context: Context, node: Operation): Shape[] {
  const map = evaluateTransform(context, node);
  const shapes = evaluateShapes(context, node.blocks[0]);
  const builder = new Builder(context, node.range);
  if (!builder.isBuiltIn) return replaceByImages(builder, shapes, map);
  moveInPlace(builder, shapes, map);
  context.coherence.runIfAutomatic(node.range);
  return shapes;
}

/** The built-in factory moves points, and whatever uses them follows. */
function moveInPlace({ context, range }: Builder, shapes: readonly Shape[], map: Transform): void {
  const { points, curves } = partsOf(shapes);
  context.spend(25 * (points.size + curves.size), range);
  for (const curve of curves) curve.form = movedForm(curve.form, map);
  for (const point of points) {
    const { x, y, z } = mapPosition(map, point);
    if (!Number.isFinite(x + y + z))
      context.fail(
        "bad-value",
        range,
        `This takes point ${point.tag} beyond all finite positions.`,
      );
    Object.assign(point, { x, y, z });
    context.coherence.noteMoved(point);
  }
}

/**
 * OpenCASCADE puts an image under each shape's tag, and numbers its parts afresh. Other entities
 * keep the old parts, which get new tags when next they need one.
 */
function replaceByImages(builder: Builder, shapes: readonly Shape[], map: Transform): Shape[] {
  const copier = new Copier(builder, map);
  const images = new Map<Shape["item"], Shape>();
  for (const shape of shapes) {
    if (images.has(shape.item)) continue;
    release(builder, shape);
    const image = existingImage(copier, shape) ?? copyShape(builder, copier, shape, shape.item.tag);
    images.set(shape.item, image);
  }
  // What was moved still comes from the statement that drew it.
  const inherit = (original: Entity, image: Entity): void =>
    void Object.assign(image, { origin: { ...original.origin, derived: true } });
  for (const [point, image] of copier.points) inherit(point, image);
  for (const [curve, image] of copier.curves) inherit(curve, image.curve);
  for (const [item, image] of images) inherit(item, image.item);
  return shapes.flatMap(({ item }) => images.get(item) ?? []);
}

/** A shape may have moved already, as a part of an earlier one. */
function existingImage({ points, curves }: Copier, { type, item }: Shape): Shape | undefined {
  const point = type === "Point" ? points.get(item) : undefined;
  const step = type === "Curve" ? curves.get(item) : undefined;
  return point ? pointShape(point) : step && curveShapeOf(step);
}

function release({ context, store, range }: Builder, shape: Shape): void {
  const { points, curves, surfaces } = partsOf([shape]);
  const constrained =
    [...curves].some(({ transfinite, layers, periodic }) => transfinite ?? layers ?? periodic) ||
    [...surfaces].some(
      (surface) =>
        surface.transfinite ?? surface.embeddedPoints.size + surface.embeddedCurves.size > 0,
    );
  if (constrained) {
    const message =
      "With OpenCASCADE, what is moved loses its transfinite, periodic and embedding constraints. Set them after the move.";
    context.report("ignored-command", range, message);
  }
  store.points.release(points);
  store.curves.release(curves);
  store.loops.release([...surfaces].flatMap(({ loops }) => loops));
  store.surfaces.release(surfaces);
}
