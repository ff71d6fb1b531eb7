import type { DiagnosticCode } from "../../diagnostic";
import type { Context } from "../evaluate/context";

/** What is wrong with a script whatever its dimension. */
const SCRIPT_FAULTS: ReadonlySet<DiagnosticCode> = new Set([
  "syntax",
  "undefined-name",
  "include-not-found",
  "script-error",
  "limit-exceeded",
]);

/** A three-dimensional model gets one notice, in place of all that we would say of its geometry. */
export function reportSolid({ spatialNotice, diagnostics }: Context): void {
  if (!spatialNotice) return;
  const kept = diagnostics.filter(({ code }) => SCRIPT_FAULTS.has(code));
  diagnostics.splice(0, Infinity, ...kept, spatialNotice);
}
