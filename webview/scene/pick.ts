import { distance, distanceToSegment, type Mesh, type Vector } from "../../extension/engine";
import type { DrawnEntity, DrawnSurface } from "../drawing";
import { boundsAround } from "./bounds";
import type { Figure } from "./figure";
import { cornersOf } from "./triangle-finder";

const POINT_REACH_PIXELS = 6;
const CURVE_REACH_PIXELS = 4;

export interface PickedEntity extends DrawnEntity {
  readonly kind: "points" | "curves" | "surfaces";
}

/** What is at a place in the model's plane. */
export interface Hit {
  readonly place: Vector;
  readonly entity?: PickedEntity;
  readonly triangle?: number;
}

/** A point within reach, or else a curve, or else the surface around the place. */
export function pick(figure: Figure, place: Vector, pixelsPerUnit: number): Hit {
  const box = boundsAround(place);
  const pointReach = POINT_REACH_PIXELS / pixelsPerUnit;
  const points = figure.points.near(box, pointReach);
  const point = nearest(points, pointReach, (each) => distance(each, place));
  if (point) return { place: point, entity: { ...point, kind: "points" } };

  const triangle = figure.finder?.find(place);
  const curveReach = CURVE_REACH_PIXELS / pixelsPerUnit;
  const curves = figure.curves.near(box, curveReach);
  const curve = nearest(curves, curveReach, ({ path }) => distanceToPath(place, path));
  if (curve) return { place, triangle, entity: { ...curve, kind: "curves" } };

  const surface =
    triangle === undefined ? unmeshedSurfaceAt(figure, place) : surfaceOf(figure, triangle);
  return { place, triangle, entity: surface && { ...surface, kind: "surfaces" } };
}

/** A triangle, as if the pointer were at its centroid. */
export function triangleHit(figure: Figure, mesh: Mesh, triangle: number): Hit {
  const [a, b, c] = cornersOf(mesh, triangle);
  const place = { x: (a.x + b.x + c.x) / 3, y: (a.y + b.y + c.y) / 3 };
  const surface = surfaceOf(figure, triangle);
  return { place, triangle, entity: surface && { ...surface, kind: "surfaces" } };
}

function nearest<Item>(
  items: readonly Item[],
  reach: number,
  distanceTo: (item: Item) => number,
): Item | undefined {
  let found: Item | undefined;
  for (const item of items) {
    const apart = distanceTo(item);
    if (apart < reach) [found, reach] = [item, apart];
  }
  return found;
}

function* segmentsOf(path: Float64Array): Iterable<[Vector, Vector]> {
  for (let at = 2; at < path.length; at += 2) {
    yield [
      { x: path[at - 2], y: path[at - 1] },
      { x: path[at], y: path[at + 1] },
    ];
  }
}

function distanceToPath(place: Vector, path: Float64Array): number {
  let least = Infinity;
  for (const [from, to] of segmentsOf(path)) {
    least = Math.min(least, distanceToSegment(place, from, to));
  }
  return least;
}

function surfaceOf({ mesh, drawing }: Figure, triangle: number): DrawnSurface | undefined {
  const run = mesh?.surfaces.findLast(({ firstTriangle }) => firstTriangle <= triangle);
  return drawing.surfaces.find(({ tag }) => tag === run?.tag);
}

/** A ray from inside a surface crosses its curves an odd number of times. */
function unmeshedSurfaceAt(figure: Figure, place: Vector): DrawnSurface | undefined {
  const ray = { ...boundsAround(place), maxX: Infinity };
  const crossings = new Map<number, number>();
  for (const { tag, path } of figure.curves.near(ray)) {
    let count = 0;
    for (const [from, to] of segmentsOf(path)) {
      if (from.y > place.y === to.y > place.y) continue;
      if (from.x + ((place.y - from.y) / (to.y - from.y)) * (to.x - from.x) > place.x) count++;
    }
    crossings.set(tag, count);
  }
  return figure.drawing.surfaces.find(
    ({ curves }) => curves.reduce((sum, tag) => sum + (crossings.get(tag) ?? 0), 0) % 2 === 1,
  );
}
