import type { Diagnostic } from "../diagnostic";
import type { Model } from "../model";
import { checkClockwiseLoops } from "./clockwise-loop";
import { checkCrossingCurves } from "./curves-cross";
import { checkOverlappingCurves } from "./curves-overlap";
import { checkDuplicatePoints } from "./duplicate-point";
import { checkEmbeddedOutside } from "./embedded-outside";
import { checkOverlappingGroups } from "./groups-overlap";
import { checkHolesOutside } from "./hole-outside";
import { checkCrossingLoops } from "./loops-cross";
import { checkPhysicalSurfaces } from "./no-physical-surface";
import { checkOpenLoops } from "./open-loop";
import { checkPointsOnCurves } from "./point-on-curve";
import type { Script } from "./script/script";
import { checkSelfIntersections } from "./self-intersection";
import { checkSharpCorners } from "./sharp-corner";
import { checkOverlappingSurfaces } from "./surfaces-overlap";
import { surveyDomain } from "./survey/domain";
import { surveyModel } from "./survey/survey";
import { checkUnjoinedSurfaces } from "./unjoined-surfaces";
import { checkUnmeshedMembers } from "./unmeshed-member";
import { checkUnnamedBoundaries } from "./unnamed-boundary";
import { checkUnsavedSurfaces } from "./unsaved-surface";
import { checkUnusedEntities } from "./unused-entity";
import { checkUnusedFields } from "./unused-field";

export { withFactoryFix } from "./needs-opencascade";
export { limitEachCode, mergeRepeats, withRun } from "./report/repeats";
export { Silencers, silencingFix } from "./report/silence";
export { Recorder } from "./script/recorder";
export { Script } from "./script/script";

const SOUNDNESS_CHECKS = [
  checkOpenLoops,
  checkSelfIntersections,
  checkCrossingLoops,
  checkHolesOutside,
  checkCrossingCurves,
  checkOverlappingCurves,
];

const DOMAIN_CHECKS = [
  checkClockwiseLoops,
  checkOverlappingSurfaces,
  checkUnjoinedSurfaces,
  checkPointsOnCurves,
  checkEmbeddedOutside,
  checkSharpCorners,
  checkOverlappingGroups,
];

/** These report what a file lacks, which a failed statement or an open loop may only have lost. */
const ABSENCE_CHECKS = [
  checkUnnamedBoundaries,
  checkPhysicalSurfaces,
  checkUnsavedSurfaces,
  checkUnusedFields,
];

/**
 * Judges the model's geometry on its true curves. A surface that no diagnostic names as broken has
 * closed rings, and its boundary and embedded curves meet only where one of them ends.
 */
export function checkModel(model: Model, script: Script): Diagnostic[] {
  const survey = surveyModel(model, script);
  const faults = SOUNDNESS_CHECKS.flatMap((check) => check(survey));
  const domain = surveyDomain(survey, brokenSurfacesOf(faults));
  const found = [
    ...faults,
    ...checkDuplicatePoints(survey, domain, faults),
    ...DOMAIN_CHECKS.flatMap((check) => check(survey, domain)),
  ];
  if (
    !script.isWhole ||
    survey.loops.some(({ closed, surfaces }) => !closed && surfaces.length > 0)
  )
    return found;
  return [
    ...found,
    ...ABSENCE_CHECKS.flatMap((check) => check(survey, domain)),
    ...checkUnmeshedMembers(survey, found),
    ...checkUnusedEntities(survey, domain, found),
  ];
}

export function brokenSurfacesOf(diagnostics: readonly Diagnostic[]): Set<number> {
  return new Set(diagnostics.flatMap(({ brokenSurfaces = [] }) => brokenSurfaces));
}
