import type { Diagnostic } from "../diagnostic";
import { embeddedFaults } from "./report/embedded-faults";
import type { Survey } from "./survey/survey";

export function checkOverlappingCurves(survey: Survey): Diagnostic[] {
  const advice = "Split them where they meet and part, and keep one curve for the common stretch.";
  return embeddedFaults(survey, "curves-overlap", ({ kind }) => kind === "overlap", advice);
}
