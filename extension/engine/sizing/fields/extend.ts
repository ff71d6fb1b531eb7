import { distance } from "../../geometry";
import type { ModelCurve } from "../../model";
import { NearestPoint } from "../spatial/nearest-point";
import type { FieldContext } from "./context";
import { type FieldType, NO_SIZE, type Scalar } from "./field";

/** Within surfaces, runs from the size at the nearest node of some curves to `SizeMax`. */
export const extend: FieldType = {
  sizeOptions: ["SizeMax"],
  compile(context) {
    const curves = context.listed("CurvesList", "Curve", context.model.curves);
    const reach = context.number("DistMax", 1);
    const farSize = context.number("SizeMax", 1);
    const power = context.number("Power", 1);
    for (const curve of curves) context.addSource({ kind: "curve", curve });

    function fromCurves(): Scalar {
      const records = Float64Array.from(curves.flatMap((curve) => sizedNodes(curve, context)));
      const nodes = new NearestPoint(records, 3);
      return (x, y) => {
        const gap = nodes.distanceFrom(x, y, reach);
        if (gap >= reach) return farSize;
        const share = (1 - gap / reach) ** power;
        return share * records[nodes.nearest + 2] + (1 - share) * farSize;
      };
    }
    let size: Scalar | undefined;
    return ({ dimension }) =>
      dimension === 2 && curves.length > 0 ? (size ??= fromCurves()) : NO_SIZE;
  },
};

/** For each node: x, y, and the mean length of the segments there, before the size factor. */
function sizedNodes(curve: ModelCurve, context: FieldContext): number[] {
  const nodes = context.nodesOf(curve);
  return nodes.flatMap((node, at) => {
    const around = nodes.slice(Math.max(at - 1, 0), at + 2);
    const length = around.reduce((sum, other) => sum + distance(node, other), 0);
    return [node.x, node.y, length / (around.length - 1) / context.model.options.sizeFactor];
  });
}
