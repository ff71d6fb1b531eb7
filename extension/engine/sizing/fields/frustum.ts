import { type FieldType, NO_SIZE } from "./field";
import { alongPlaneAxes } from "./space";

/** A hollow cone between two ends, with a size at the inner and outer radius of each. */
export const frustum: FieldType = {
  sizeOptions: ["InnerV1", "InnerV2", "OuterV1", "OuterV2"],
  compile(context) {
    const { plane } = context.model;
    const [startX, startY, startZ] = alongPlaneAxes(plane, context.triple("1", [0, 0, 1]));
    const [endX, endY, endZ] = alongPlaneAxes(plane, context.triple("2"));
    const [axisX, axisY, axisZ] = [endX - startX, endY - startY, endZ - startZ];
    const axisSquared = axisX * axisX + axisY * axisY + axisZ * axisZ;
    const alongAxis = (name: string, fallback: number): ((share: number) => number) => {
      const [first, second] = [1, 2].map((end) => context.number(name + end, fallback));
      return (share) => first + share * (second - first);
    };
    const [innerRadius, outerRadius] = [alongAxis("InnerR", 0), alongAxis("OuterR", 1)];
    const [innerSize, outerSize] = [alongAxis("InnerV", 0.1), alongAxis("OuterV", 1)];
    const dz = plane.offset - startZ;
    const size = (x: number, y: number): number => {
      const dx = x - startX;
      const dy = y - startY;
      const u = (dx * axisX + dy * axisY + dz * axisZ) / axisSquared;
      const radius = Math.sqrt(
        (dx - u * axisX) ** 2 + (dy - u * axisY) ** 2 + (dz - u * axisZ) ** 2,
      );
      const v = (radius - innerRadius(u)) / (outerRadius(u) - innerRadius(u));
      if (!(u >= 0 && u <= 1 && v >= 0 && v <= 1)) return NO_SIZE;
      return (1 - v) * innerSize(u) + v * outerSize(u);
    };
    return () => size;
  },
};
