import { envelopeOf, type SizedSegment } from "../spatial/envelope";
import type { FieldContext } from "./context";
import { type Field, NO_SIZE } from "./field";

const DEFAULT_GRADING = 5;

/** One over Fan's G, the distance over which a size may grow by one unit. */
export function slopeOf(context: FieldContext): number {
  return 1 / context.positive("Grading", DEFAULT_GRADING);
}

/** Sizes that are known on some segments, and grow away from them at the field's `Grading`. */
export function gradedFrom(context: FieldContext, segments: readonly SizedSegment[]): Field {
  const slope = slopeOf(context);
  const size = segments.length > 0 ? envelopeOf(segments, slope) : NO_SIZE;
  return () => size;
}
