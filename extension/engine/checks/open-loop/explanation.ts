import type { QuickFix } from "../../diagnostic";
import type { ModelCurve, ModelPoint } from "../../model";

/** Why a loop is open, and the curves and points to look at. */
export interface Explanation {
  readonly text: string;
  readonly curves: readonly ModelCurve[];
  readonly points: readonly ModelPoint[];
  readonly fixes: readonly QuickFix[];
}
