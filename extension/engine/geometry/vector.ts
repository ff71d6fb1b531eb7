import type { Vector } from "./curve";

export function add(a: Vector, b: Vector): Vector {
  return { x: a.x + b.x, y: a.y + b.y };
}

export function subtract(a: Vector, b: Vector): Vector {
  return { x: a.x - b.x, y: a.y - b.y };
}

export function scale(a: Vector, factor: number): Vector {
  return { x: a.x * factor, y: a.y * factor };
}

export function dot(a: Vector, b: Vector): number {
  return a.x * b.x + a.y * b.y;
}

/** Positive when `b` points to the left of `a`. */
export function cross(a: Vector, b: Vector): number {
  return a.x * b.y - a.y * b.x;
}

export function norm(a: Vector): number {
  return Math.sqrt(a.x * a.x + a.y * a.y);
}

export function distance(a: Vector, b: Vector): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

/** Exact at both ends, and in a coordinate that the ends have in common. */
export function interpolate(a: Vector, b: Vector, fraction: number): Vector {
  const base = fraction < 0.5 ? a : b;
  const step = fraction < 0.5 ? fraction : fraction - 1;
  return { x: base.x + step * (b.x - a.x), y: base.y + step * (b.y - a.y) };
}

/** How far along the segment from `a` to `b` its nearest point to `point` lies, from 0 to 1. */
export function nearestFraction(point: Vector, a: Vector, b: Vector): number {
  const x = b.x - a.x;
  const y = b.y - a.y;
  const along = (point.x - a.x) * x + (point.y - a.y) * y;
  return along <= 0 ? 0 : Math.min(1, along / (x * x + y * y));
}

export function distanceToSegment(point: Vector, a: Vector, b: Vector): number {
  const fraction = nearestFraction(point, a, b);
  const x = point.x - a.x - fraction * (b.x - a.x);
  const y = point.y - a.y - fraction * (b.y - a.y);
  return Math.sqrt(x * x + y * y);
}
