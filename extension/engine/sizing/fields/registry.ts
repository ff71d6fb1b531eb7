import { ball } from "./ball";
import { box } from "./box";
import { constant } from "./constant";
import { cylinder } from "./cylinder";
import { distance } from "./distance";
import { maximum, minimum } from "./extremes";
import type { FieldType } from "./field";
import { mathEval } from "./math-eval";
import { restrict } from "./restrict";
import { threshold } from "./threshold";

/** The field types that we honour, by the name that a file gives them. */
export const FIELD_TYPES: ReadonlyMap<string, FieldType> = new Map([
  ["Ball", ball],
  ["Box", box],
  ["Constant", constant],
  ["Cylinder", cylinder],
  ["Distance", distance],
  ["MathEval", mathEval],
  ["Max", maximum],
  ["Min", minimum],
  ["Restrict", restrict],
  ["Threshold", threshold],
]);
