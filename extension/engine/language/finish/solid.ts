import { diagnostic, type DiagnosticCode } from "../../diagnostic";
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
export function reportSolid({ solid, diagnostics }: Context): void {
  if (!solid) return;
  const message = `${solid.construct} makes this a three-dimensional model. Meshfront meshes planar ones, so there is no mesh; highlighting, hovers and navigation still work.`;
  const kept = diagnostics.filter(({ code }) => SCRIPT_FAULTS.has(code));
  diagnostics.length = 0;
  diagnostics.push(...kept, diagnostic("unsupported", solid.range, message, { severity: "error" }));
}
