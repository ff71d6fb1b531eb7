import type { DiagnosticDetails } from "../../diagnostic";
import type { LoopFacts, Survey } from "../survey/survey";

/** The details of a fault in a loop. One that the finished surfaces do without stops no mesh. */
export function loopFault({ surfaces }: LoopFacts, { model }: Survey): DiagnosticDetails {
  const harmless = surfaces.length === 0 && model.surfaces.size > 0;
  return {
    severity: harmless ? "warning" : "error",
    brokenSurfaces: surfaces.map(({ tag }) => tag),
  };
}
