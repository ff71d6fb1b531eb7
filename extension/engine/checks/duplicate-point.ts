import { type Diagnostic, diagnostic } from "../diagnostic";
import { boundsOfPoints, BoxIndex, toleranceFor } from "../geometry";
import type { Model, ModelPoint } from "../model";
import type { Survey } from "./survey";
import { formatPoint, relate } from "./wording";

/** Places that one of the `errors` marks already have their diagnostic. */
export function checkDuplicatePoints(
  { model, extent }: Survey,
  errors: readonly Diagnostic[],
): Diagnostic[] {
  const boxes = pointsThatMatter(model).map((point) => {
    const { x, y } = point;
    return { minX: x, minY: y, maxX: x, maxY: y, point };
  });
  const index = new BoxIndex(boxes);
  const tolerance = toleranceFor(boundsOfPoints(boxes.map(({ point }) => point)));
  const settled = new Uint8Array(boxes.length);
  for (const mark of errors.flatMap(({ marks = [] }) => marks)) {
    for (const position of index.search(boundsOfPoints([mark]), tolerance)) settled[position] = 1;
  }
  const diagnostics: Diagnostic[] = [];
  boxes.forEach((box, position) => {
    if (settled[position]) return;
    for (const other of index.search(box, tolerance)) {
      if (other <= position || settled[other]) continue;
      settled[other] = 1;
      diagnostics.push(report(boxes[other].point, box.point, extent));
    }
  });
  return diagnostics;
}

/** Centres and control points never become nodes, so they may coincide with anything. */
function pointsThatMatter({ points, curves, surfaces }: Model): ModelPoint[] {
  const nodes = new Set([...surfaces.values()].flatMap(({ embeddedPoints }) => embeddedPoints));
  const guides = new Set<ModelPoint>();
  for (const { start, end, points: defining } of curves.values()) {
    nodes.add(start).add(end);
    for (const point of defining) if (point !== start && point !== end) guides.add(point);
  }
  return [...points.values()].filter(
    (point) => nodes.has(point) || !(guides.has(point) || point.origin.derived),
  );
}

function report(point: ModelPoint, original: ModelPoint, extent: number): Diagnostic {
  const remedy = point.origin.derived
    ? "Join them with Coherence or BooleanFragments."
    : `Use point ${original.tag} instead, or merge them with Coherence.`;
  const message =
    `Point ${point.tag} is in the same place as point ${original.tag}, ${formatPoint(point, extent)}, ` +
    `but curves that end on the two are not joined. ${remedy}`;
  return diagnostic("duplicate-point", point.origin.range, message, {
    frame: point.origin.frame,
    related: relate("point", [original]),
    marks: [{ x: point.x, y: point.y }],
  });
}
