import { alongPlaneAxes, blend } from "./space";
import { twoSizeField } from "./two-size";

export const ball = twoSizeField((context, inside, outside) => {
  const { plane } = context.model;
  const radius = context.number("Radius", 0);
  const thickness = context.number("Thickness", 0);
  const [centreX, centreY, centreZ] = alongPlaneAxes(plane, context.triple("Center"));
  const dz = plane.offset - centreZ;
  const inPlane = Math.sqrt(radius * radius - dz * dz);
  if (inPlane > 0)
    context.addSource({ kind: "ball", x: centreX, y: centreY, radius: inPlane, size: inside });
  const size = (x: number, y: number): number => {
    const dx = x - centreX;
    const dy = y - centreY;
    return blend(inside, outside, Math.sqrt(dx * dx + dy * dy + dz * dz) - radius, thickness);
  };
  return () => size;
});
