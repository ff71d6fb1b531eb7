import type { Vector } from "./geometry/curve";
import type { Frame, SourceRange } from "./source";

export type Severity = "error" | "warning" | "info" | "hint";

/** Every diagnostic code, with its usual severity. Codes are public: add, but never rename. */
export const DIAGNOSTIC_CODES = {
  syntax: "error",
  "undefined-name": "error",
  "undefined-entity": "error",
  "duplicate-tag": "error",
  "include-not-found": "error",
  "bad-value": "error",
  "script-error": "error",
  "needs-opencascade": "error",
  "open-loop": "error",
  "self-intersection": "error",
  "loops-cross": "error",
  "hole-outside": "error",
  "curves-cross": "error",
  "curves-overlap": "error",
  "bad-arc": "error",
  "degenerate-curve": "error",
  "bad-size": "error",
  "not-planar": "error",
  "limit-exceeded": "error",
  "no-surface": "error",
  "meshing-failed": "error",
  "write-failed": "error",
  "mesh-too-coarse": "error",
  "not-converged": "error",
  "clockwise-loop": "warning",
  "surfaces-overlap": "warning",
  "duplicate-point": "warning",
  "point-on-curve": "warning",
  "unjoined-surfaces": "warning",
  "embedded-outside": "warning",
  "unnamed-boundary": "warning",
  "no-physical-surface": "warning",
  "groups-overlap": "warning",
  "unmeshed-member": "warning",
  "unused-field": "warning",
  "unstructured-surface": "warning",
  "bad-periodicity": "warning",
  "uncertain-tag": "warning",
  "unknown-code": "warning",
  "ignored-command": "warning",
  unsupported: "warning",
  "sharp-corner": "info",
  "unsaved-surface": "info",
  "unused-entity": "hint",
} as const satisfies Record<string, Severity>;

export type DiagnosticCode = keyof typeof DIAGNOSTIC_CODES;

/** The codes of statements that add nothing to the mesh, which an editor shows faded. */
export const FADED_CODES: ReadonlySet<DiagnosticCode> = new Set([
  "unused-entity",
  "unused-field",
  "unsaved-surface",
]);

export interface TextEdit {
  readonly range: SourceRange;
  readonly text: string;
}

export interface QuickFix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
}

export interface DiagnosticDetails {
  readonly severity?: Severity;
  /** The iteration or call in which the fault arose. */
  readonly frame?: Frame;
  /** The other parties to the fault. */
  readonly related?: readonly { readonly range: SourceRange; readonly message: string }[];
  /** Places in the model's plane for the preview to mark. */
  readonly marks?: readonly Vector[];
  /** Tags of the surfaces that this fault keeps from being meshed. */
  readonly brokenSurfaces?: readonly number[];
  readonly fixes?: readonly QuickFix[];
}

export interface Diagnostic extends DiagnosticDetails {
  readonly code: DiagnosticCode;
  readonly severity: Severity;
  readonly range: SourceRange;
  readonly message: string;
}

export function diagnostic(
  code: DiagnosticCode,
  range: SourceRange,
  message: string,
  details: DiagnosticDetails = {},
): Diagnostic {
  return { ...details, code, range, message, severity: details.severity ?? DIAGNOSTIC_CODES[code] };
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === "error");
}

/** Carries a fault in the user's input out of deep code. Never leaves the engine. */
export class DiagnosticError extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}
