import { alongPlaneAxes, squareAbout } from "./space";
import { twoSizeField } from "./two-size";

/** The cylinder reaches one axis vector to either side of its centre. */
export const cylinder = twoSizeField((context, inside, outside) => {
  const { plane } = context.model;
  const radius = context.number("Radius", 0);
  const [centreX, centreY, centreZ] = alongPlaneAxes(plane, context.triple("Center"));
  const [axisX, axisY, axisZ] = alongPlaneAxes(plane, context.triple("Axis", [0, 0, 1]));
  const axisSquared = axisX * axisX + axisY * axisY + axisZ * axisZ;
  context.markSpot(squareAbout(centreX, centreY, radius));
  const dz = plane.offset - centreZ;
  const size = (x: number, y: number): number => {
    const dx = x - centreX;
    const dy = y - centreY;
    const along = (dx * axisX + dy * axisY + dz * axisZ) / axisSquared;
    const acrossSquared = dx * dx + dy * dy + dz * dz - along * along * axisSquared;
    return acrossSquared < radius * radius && Math.abs(along) < 1 ? inside : outside;
  };
  return () => size;
});
