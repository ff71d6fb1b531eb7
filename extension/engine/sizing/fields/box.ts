import { alongPlaneAxes, blend } from "./space";
import { twoSizeField } from "./two-size";

export const box = twoSizeField((context, inside, outside) => {
  const { plane } = context.model;
  const thickness = context.number("Thickness", 0);
  const [left, bottom, back] = alongPlaneAxes(plane, context.triple("Min"));
  const [right, top, front] = alongPlaneAxes(plane, context.triple("Max"));
  const dz = Math.max(back - plane.offset, plane.offset - front, 0);
  if (dz === 0) context.addBox({ minX: left, minY: bottom, maxX: right, maxY: top }, inside);
  const size = (x: number, y: number): number => {
    const dx = Math.max(left - x, x - right, 0);
    const dy = Math.max(bottom - y, y - top, 0);
    return blend(inside, outside, Math.sqrt(dx * dx + dy * dy + dz * dz), thickness);
  };
  return () => size;
});
