import { type Bounds, diagonalOf, toleranceFor } from "../../geometry";
import type { Context } from "../evaluate/context";
import { numericOption } from "../evaluate/options";

/** OpenCASCADE's own tolerance, which is a length. */
const KERNEL_TOLERANCE = 1e-7;

/** The kernel's tolerance for shapes of everyday size, and in proportion for tiny or vast ones. */
export function mergeTolerance(context: Context, bounds: Bounds): number {
  return Math.max(
    KERNEL_TOLERANCE * Math.min(1, diagonalOf(bounds)),
    10 * toleranceFor(bounds),
    numericOption(context, "Geometry.ToleranceBoolean"),
  );
}
