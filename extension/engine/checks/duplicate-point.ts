import { type Diagnostic, diagnostic } from "../diagnostic";
import { boundsOfPoints, BoxIndex, coincidentPoints, toleranceFor } from "../geometry";
import type { Model, ModelPoint } from "../model";
import type { Survey } from "./survey";
import { formatPoint, relate } from "./wording";

/** Places that one of the `errors` marks already have their diagnostic. */
export function checkDuplicatePoints(
  { model, extent }: Survey,
  errors: readonly Diagnostic[],
): Diagnostic[] {
  const points = [...model.points.values()];
  const tolerance = toleranceFor(boundsOfPoints(points));
  const groups = coincidentPoints(points, tolerance);
  if (groups.length === 0) return [];
  const matters = mattersIn(model);
  const explained = new BoxIndex(
    errors.flatMap(({ marks = [] }) => marks.map((mark) => boundsOfPoints([mark]))),
  );
  return groups.flatMap((group) => {
    if (explained.search(boundsOfPoints(group), tolerance).length > 0) return [];
    const [original, ...copies] = group.filter(matters);
    return copies.map((copy) => report(copy, original, extent));
  });
}

/** Centres and control points never become nodes, so they may coincide with anything. */
function mattersIn({ curves, surfaces }: Model): (point: ModelPoint) => boolean {
  const nodes = new Set([...surfaces.values()].flatMap(({ embeddedPoints }) => embeddedPoints));
  const guides = new Set<ModelPoint>();
  for (const { start, end, points } of curves.values()) {
    nodes.add(start).add(end);
    for (const point of points) if (point !== start && point !== end) guides.add(point);
  }
  return (point) => nodes.has(point) || !(guides.has(point) || point.origin.derived);
}

function report(point: ModelPoint, original: ModelPoint, extent: number): Diagnostic {
  const remedy = point.origin.derived
    ? "Join them with Coherence or BooleanFragments."
    : `Use point ${original.tag} instead, or merge them with Coherence.`;
  const message =
    `Point ${point.tag} is in the same place as point ${original.tag}, ${formatPoint(point, extent)}, ` +
    `yet a curve that ends on one is not joined to the other. ${remedy}`;
  return diagnostic("duplicate-point", point.origin.range, message, {
    frame: point.origin.frame,
    related: relate("point", [original]),
    marks: [{ x: point.x, y: point.y }],
  });
}
