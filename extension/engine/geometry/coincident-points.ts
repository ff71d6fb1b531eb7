import Flatbush from "flatbush";
import type { Vector } from "./curve";

/** Each group of two or more points that lie within the tolerance of its first, in the order given. */
export function coincidentPoints<Point extends Vector>(
  points: readonly Point[],
  tolerance: number,
): Point[][] {
  if (points.length === 0) return [];
  const index = new Flatbush(points.length, 8);
  for (const { x, y } of points) index.add(x, y);
  index.finish();
  const grouped = new Uint8Array(points.length);
  const isFree = (position: number): boolean => grouped[position] === 0;
  const groups: Point[][] = [];
  points.forEach(({ x, y }, position) => {
    if (!isFree(position)) return;
    const near = index.search(x - tolerance, y - tolerance, x + tolerance, y + tolerance, isFree);
    if (near.length < 2) return;
    for (const member of near) grouped[member] = 1;
    groups.push(near.sort((a, b) => a - b).map((member) => points[member]));
  });
  return groups;
}
