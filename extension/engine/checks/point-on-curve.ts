import type { Diagnostic } from "../diagnostic";
import { distance, joinedShape, pointsOnCurves, toleranceFor, unionOfBounds } from "../geometry";
import type { ModelCurve, ModelPoint } from "../model";
import { formatPoint, marksAt, relate, reportOn } from "./report/wording";
import type { Clash } from "./survey/clashes";
import type { Domain } from "./survey/domain";
import { meshedCurves, type Survey } from "./survey/survey";
import { pairOfSurfaces } from "./unjoined-surfaces";

interface Finding {
  readonly curve: ModelCurve;
  readonly consequence: string;
}

const MADE_A_NODE = "Meshfront makes it a node of the curve, but Gmsh does not.";

export function checkPointsOnCurves(survey: Survey, domain: Domain): Diagnostic[] {
  const findings = new Map([
    ...betweenSurfaces(domain),
    ...lonePoints(survey, domain),
    ...withinSurfaces(domain),
  ]);
  return Array.from(findings, ([point, { curve, consequence }]) => {
    const remedy =
      curve.factory === "opencascade" && curve.origin.derived
        ? "Split the curve with BooleanFragments."
        : "Split the curve into two that meet at this point.";
    const message =
      `Point ${point.tag} lies on curve ${curve.tag} at ${formatPoint(point, survey.extent)} ` +
      `without splitting it. ${consequence} ${remedy}`;
    return reportOn(point, "point-on-curve", message, {
      related: relate("curve", [curve]),
      marks: marksAt([point]),
    });
  });
}

function* withinSurfaces({ patches }: Domain): Generator<[ModelPoint, Finding]> {
  for (const patch of patches.items) {
    const { surface, rests } = patch;
    for (const rest of rests) yield* restingEnd(rest, MADE_A_NODE);
    if (surface.embeddedPoints.length === 0) continue;
    const curves = meshedCurves(surface);
    yield* pointsInside(curves, surface.embeddedPoints, toleranceFor(patch), MADE_A_NODE);
  }
}

/** Surfaces that also run along each other are reported as unjoined. */
function* betweenSurfaces({ encounters }: Domain): Generator<[ModelPoint, Finding]> {
  const unjoined = new Set(encounters.filter(({ kind }) => kind === "overlap").map(pairOfSurfaces));
  const onSeams = new Set(
    encounters
      .filter(({ kind }) => kind === "overlap")
      .flatMap(({ first, second }) => [first.start, first.end, second.start, second.end]),
  );
  for (const encounter of encounters) {
    if (unjoined.has(pairOfSurfaces(encounter))) continue;
    if (encounter.ends.some((end) => end && onSeams.has(end))) continue;
    const [one, other] = encounter.surfaces;
    yield* restingEnd(encounter, `Surfaces ${one.tag} and ${other.tag} share no node there.`);
  }
}

/** Points that were meant for the mesh, being named or put to no other use, but are not in it. */
function* lonePoints(
  { model, script }: Survey,
  { patches }: Domain,
): Generator<[ModelPoint, Finding]> {
  const [ends, guides] = [new Set<ModelPoint>(), new Set<ModelPoint>()];
  for (const { start, end, points } of model.curves.values()) {
    ends.add(start).add(end);
    if (points.length > 2) for (const point of points) guides.add(point);
  }
  const named = new Set(
    model.physicalGroups.flatMap(({ dimension, members }) => (dimension === 0 ? members : [])),
  );
  const isIdle = (point: ModelPoint): boolean =>
    script.isWhole &&
    !guides.has(point) &&
    !point.origin.derived &&
    script.referencesTo("Point", point).length === 0;
  const lone = [...model.points.values()].filter(
    (point) => !ends.has(point) && (named.has(point.tag) || isIdle(point)),
  );
  if (lone.length === 0) return;
  const curves = patches.items.flatMap(({ surface }) => meshedCurves(surface));
  const tolerance = toleranceFor(unionOfBounds(patches.items));
  yield* pointsInside(curves, lone, tolerance, "The mesh need not have a node there.");
}

/** Two ends in one place are duplicate points instead. */
function* restingEnd(
  { first, second, ends: [one, other] }: Clash,
  consequence: string,
): Generator<[ModelPoint, Finding]> {
  if (one && !other) yield [one, { curve: second, consequence }];
  if (other && !one) yield [other, { curve: first, consequence }];
}

function* pointsInside(
  curves: readonly ModelCurve[],
  points: readonly ModelPoint[],
  tolerance: number,
  consequence: string,
): Generator<[ModelPoint, Finding]> {
  for (const [point, position] of pointsOnCurves(points, curves.map(joinedShape), tolerance)) {
    const curve = curves[position];
    const isAtAnEnd = [curve.start, curve.end].some((end) => distance(end, point) <= tolerance);
    if (!isAtAnEnd) yield [point, { curve, consequence }];
  }
}
