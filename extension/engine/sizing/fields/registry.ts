import { airfoilSpacing } from "./airfoil-spacing";
import { ball } from "./ball";
import { box } from "./box";
import { constant } from "./constant";
import { cylinder } from "./cylinder";
import { distance } from "./distance";
import { extend } from "./extend";
import { maximum, minimum } from "./extremes";
import { featureSize } from "./feature-size";
import type { FieldType } from "./field";
import { mathEval } from "./formula";
import { frustum } from "./frustum";
import { gradation } from "./gradation";
import { inverseDistance } from "./inverse-distance";
import { piecewise } from "./piecewise";
import { poisson } from "./poisson";
import { restrict } from "./restrict";
import { gradient, mean, octree, parametric } from "./stencils";
import { threshold } from "./threshold";
import { tangentTurning } from "./turning";

/** The field types that we honour, by the name that a file gives them. */
export const FIELD_TYPES: ReadonlyMap<string, FieldType> = new Map([
  ["AirfoilSpacing", airfoilSpacing],
  ["Ball", ball],
  ["Box", box],
  ["Constant", constant],
  ["Cylinder", cylinder],
  ["Distance", distance],
  ["Extend", extend],
  ["FeatureSize", featureSize],
  ["Frustum", frustum],
  ["Gradation", gradation],
  ["Gradient", gradient],
  ["InverseDistance", inverseDistance],
  ["MathEval", mathEval],
  ["Max", maximum],
  ["Mean", mean],
  ["Min", minimum],
  ["Octree", octree],
  ["Param", parametric],
  ["Piecewise", piecewise],
  ["Poisson", poisson],
  ["Restrict", restrict],
  ["TangentTurning", tangentTurning],
  ["Threshold", threshold],
]);
