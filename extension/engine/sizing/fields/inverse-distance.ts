import { distance } from "../../geometry";
import { boundaryCurves, type ModelCurve } from "../../model";
import { WeightedMean, type WeightedPoint } from "../spatial/weighted-mean";
import type { FieldContext } from "./context";
import { type FieldType, NO_SIZE, type Scalar } from "./field";

/**
 * Kucwaj 1996, equation 6.1: the mean of the boundary segments' lengths, each weighted by one over
 * its distance. It is made from the divided curves, so it gives them no size itself.
 */
export const inverseDistance: FieldType = {
  sizeOptions: [],
  compile(context) {
    const { model } = context;
    const listed = context.listed("CurvesList", "Curve", model.curves);
    for (const curve of listed) context.addSource({ kind: "curve", curve });
    let fromListed: Scalar | undefined;
    return ({ dimension, tag }) => {
      const surface = dimension === 2 && model.surfaces.get(tag);
      if (!surface) return NO_SIZE;
      if (context.has("CurvesList")) return (fromListed ??= densityFrom(listed, context));
      return densityFrom([...boundaryCurves(surface), ...surface.embeddedCurves], context);
    };
  },
};

function densityFrom(curves: readonly ModelCurve[], context: FieldContext): Scalar {
  const segments = curves.flatMap((curve) => segmentsOf(curve, context));
  if (segments.length === 0) return NO_SIZE;
  const mean = new WeightedMean(segments, 1);
  return (x, y) => mean.meanAt(x, y);
}

/** The paper measures to a segment's first end. The middle does not depend on its direction. */
function segmentsOf(curve: ModelCurve, context: FieldContext): WeightedPoint[] {
  const nodes = context.nodesOf(curve);
  return nodes.slice(1).map((end, at) => ({
    x: (nodes[at].x + end.x) / 2,
    y: (nodes[at].y + end.y) / 2,
    // The factor is in the segments already, and is applied to every field.
    size: distance(nodes[at], end) / context.model.options.sizeFactor,
    weight: 1,
  }));
}
