import type { Diagnostic } from "../diagnostic";
import { embeddedFaults } from "./report/embedded-faults";
import type { Survey } from "./survey/survey";

export function checkCrossingCurves(survey: Survey): Diagnostic[] {
  const advice = "Put a point there, and split both curves at it.";
  return embeddedFaults(survey, "curves-cross", ({ kind }) => kind !== "overlap", advice);
}
