import type { DiagnosticCode } from "../diagnostic";

/** Why a mesh could not be measured, in words for the user. It leaves the engine as a diagnostic. */
export class StudyFailure extends Error {
  constructor(
    readonly code: DiagnosticCode,
    message: string,
  ) {
    super(message);
  }
}
