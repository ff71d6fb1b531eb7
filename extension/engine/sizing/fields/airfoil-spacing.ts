import { curvatureAt, curveLength } from "../../geometry";
import type { OrientedCurve } from "../../model";
import { arcLengthOf } from "../division/arc-length";
import { chainsOf } from "../sources/chains";
import { traceSizes } from "../sources/trace";
import type { SizedSegment } from "../spatial/envelope";
import type { FieldType } from "./field";
import { gradedFrom } from "./graded";

interface Spacing {
  /** Fan's R_b, G_b and α. */
  readonly refinement: number;
  readonly ratio: number;
  readonly endShare: number;
}

/** Fan 2017, section 2.1: even segments round a section, but finer at its tail and its nose. */
export const airfoilSpacing: FieldType = {
  sizeOptions: [],
  compile(context) {
    const spacing = {
      refinement: context.positive("BoundaryRefinement", 100),
      ratio: context.number("BoundaryGrading", 5),
      endShare: context.positive("EndFraction", 0.25),
    };
    if (!(spacing.ratio >= 1 && spacing.ratio < Infinity))
      throw context.badValue("BoundaryGrading", "1 or more");
    if (spacing.endShare > 0.5) throw context.badValue("EndFraction", "0.5 or less");
    const curves = context.listed("CurvesList", "Curve", context.model.curves);
    if (!context.has("CurvesList")) throw context.badValue("CurvesList", "the sections' curves");
    for (const curve of curves) context.addSource({ kind: "curve", curve });
    return gradedFrom(
      context,
      chainsOf(curves).flatMap((chain) => sizesAlong(chain, spacing)),
    );
  },
};

function sizesAlong(chain: readonly OrientedCurve[], spacing: Spacing): SizedSegment[] {
  const lengths = chain.map(({ curve }) => curveLength(curve.shape));
  const total = lengths.reduce((sum, length) => sum + length);
  const largest = total / spacing.refinement;
  const smallest = largest / spacing.ratio;
  let passed = 0;
  return chain.flatMap(({ curve: { shape }, reversed }, link) => {
    const arcLength = arcLengthOf(shape);
    const before = passed;
    passed += lengths[link];
    const sizeAt = (parameter: number): number => {
      const fraction = arcLength.fractionAt(parameter);
      const along = (before + lengths[link] * (reversed ? 1 - fraction : fraction)) / total;
      // The paper prints the length from the start here, which is right only at that end.
      const ramp = Math.min(1, Math.min(along, 1 - along) / spacing.endShare);
      const nearEnds = smallest + ((largest - smallest) * (1 - Math.cos(Math.PI * ramp))) / 2;
      return Math.min(nearEnds, Math.max(1 / curvatureAt(shape, parameter), smallest));
    };
    return traceSizes(shape, sizeAt, { longest: () => (spacing.endShare * total) / 8 });
  });
}
