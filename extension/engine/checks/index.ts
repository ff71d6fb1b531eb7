import type { Diagnostic } from "../diagnostic";
import type { Model } from "../model";
import { checkClockwiseLoops } from "./clockwise-loop";
import { checkDuplicatePoints } from "./duplicate-point";
import { checkHolesOutside } from "./hole-outside";
import { checkCrossingLoops } from "./loops-cross";
import { checkOpenLoops } from "./open-loop";
import { mergeRepeats } from "./repeats";
import { checkSelfIntersections } from "./self-intersection";
import { checkOverlappingSurfaces } from "./surfaces-overlap";
import { surveyModel } from "./survey";
import { checkUnnamedBoundaries } from "./unnamed-boundary";

/**
 * Judges the model's geometry on its true curves. A surface that no diagnostic names as broken has
 * closed rings, and its boundary and embedded curves meet only at end points that they share.
 */
export function checkModel(model: Model): Diagnostic[] {
  const survey = surveyModel(model);
  const errors = [
    checkOpenLoops,
    checkSelfIntersections,
    checkCrossingLoops,
    checkHolesOutside,
  ].flatMap((check) => check(survey));
  return mergeRepeats([
    ...errors,
    ...checkClockwiseLoops(survey),
    ...checkOverlappingSurfaces(survey),
    ...checkDuplicatePoints(survey, errors),
    ...checkUnnamedBoundaries(survey),
  ]);
}
