import { diagnostic, DiagnosticError } from "../../diagnostic";
import type { ModelCurve } from "../../model";
import type { Origin } from "../../source";
import { LIMIT_ADVICE, roughCount } from "../messages";
import { TRIANGLE_LIMIT } from "../sizing";

/** Each segment is the side of a triangle, so the limit on triangles holds for segments too. */
export function requireWithinLimit(
  segmentCount: number,
  curve: ModelCurve,
  origin = curve.origin,
): void {
  if (segmentCount <= TRIANGLE_LIMIT) return;
  const message = `Curve ${curve.tag} would need ${roughCount(segmentCount)} segments or more; ${LIMIT_ADVICE}`;
  throw new DiagnosticError(
    diagnostic("limit-exceeded", origin.range, message, { frame: origin.frame }),
  );
}

export function vanishingSize(
  curve: ModelCurve,
  origin: Origin,
  parameter: number,
): DiagnosticError {
  const message = `The segments of curve ${curve.tag} become too short for their ends to be told apart. Ask for a larger smallest size.`;
  const details = { frame: origin.frame, marks: [curve.shape.pointAt(parameter)] };
  return new DiagnosticError(diagnostic("bad-size", origin.range, message, details));
}
