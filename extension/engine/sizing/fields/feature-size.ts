import { curvatureAt, distance } from "../../geometry";
import { savedSurfaces } from "../../model";
import { type Feature, Features } from "../sources/features";
import { traceSizes } from "../sources/trace";
import type { SizedSegment } from "../spatial/envelope";
import type { FieldType } from "./field";
import { gradedFrom } from "./graded";

const DEFAULT_REFINEMENT = 5;
/** As a share of the model's diagonal, so that a cusp does not ask for a size of nothing. */
const SMALLEST_FEATURE = 1e-7;

/** Fan 2017, equation 2.1: the local feature size over R, which grows no faster than 1/G. */
export const featureSize: FieldType = {
  sizeOptions: [],
  compile(context) {
    const refinement = context.positive("Refinement", DEFAULT_REFINEMENT);
    const segments = savedSurfaces(context.model).flatMap((surface) => {
      const features = new Features(surface);
      return features.sized.flatMap((feature) =>
        sizesOn(feature, features, refinement, context.diagonal),
      );
    });
    return gradedFrom(context, segments);
  },
};

function sizesOn(
  feature: Feature,
  features: Features,
  refinement: number,
  diagonal: number,
): SizedSegment[] {
  const { start, end, stretch } = feature;
  const smallest = SMALLEST_FEATURE * diagonal;
  if (!stretch) {
    const clearance = features.clearance(feature, start, diagonal, smallest);
    const point = { x: start.x, y: start.y, size: Math.max(clearance, smallest) / refinement };
    return [[point, point]];
  }
  const { shape, parameters } = stretch;
  const isArc = shape.kind === "circle" || shape.kind === "ellipse";
  const chord = distance(start, end);
  if (chord === 0) return [];
  let last = chord;
  const sizeAt = (parameter: number): number => {
    const limit = Math.min(chord, 1 / curvatureAt(shape, parameter));
    last = Math.max(features.clearance(feature, shape.pointAt(parameter), limit, last), smallest);
    return last / refinement;
  };
  // The feature size changes no faster than the place, so a piece that short hides no deep dip.
  const longest = (size: number): number => size * refinement;
  const breaks = isArc ? [parameters[0], parameters[parameters.length - 1]] : parameters;
  return traceSizes(shape, sizeAt, { longest, breaks });
}
