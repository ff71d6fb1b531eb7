import { boundsOfPoints } from "../../geometry";
import { alongPlaneAxes } from "./space";
import { twoSizeField } from "./two-size";

/** The cylinder reaches one axis vector to either side of its centre. */
export const cylinder = twoSizeField((context, inside, outside) => {
  const { plane } = context.model;
  const radius = context.number("Radius", 0);
  const [centreX, centreY, centreZ] = alongPlaneAxes(plane, context.triple("Center"));
  const [axisX, axisY, axisZ] = alongPlaneAxes(plane, context.triple("Axis", [0, 0, 1]));
  const axisSquared = axisX * axisX + axisY * axisY + axisZ * axisZ;
  const dz = plane.offset - centreZ;
  if (axisX !== 0 || axisY !== 0) {
    // The box round a cylinder that lies in the plane or slants through it.
    const [reachX, reachY] = [axisX, axisY].map(
      (along) => Math.abs(along) + radius * Math.sqrt(1 - (along * along) / axisSquared),
    );
    const corners = [-1, 1].map((sign) => ({
      x: centreX + sign * reachX,
      y: centreY + sign * reachY,
    }));
    context.addBox(boundsOfPoints(corners), inside);
  } else if (Math.abs(dz) < Math.abs(axisZ) && radius > 0) {
    context.addSource({ kind: "ball", x: centreX, y: centreY, radius, size: inside });
  }
  const size = (x: number, y: number): number => {
    const dx = x - centreX;
    const dy = y - centreY;
    const along = (dx * axisX + dy * axisY + dz * axisZ) / axisSquared;
    const acrossSquared = dx * dx + dy * dy + dz * dz - along * along * axisSquared;
    return acrossSquared < radius * radius && Math.abs(along) < 1 ? inside : outside;
  };
  return () => size;
});
