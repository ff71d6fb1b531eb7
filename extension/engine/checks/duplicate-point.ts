import type { Diagnostic, QuickFix, TextEdit } from "../diagnostic";
import { boundsOfPoints, BoxIndex, coincidentPoints, toleranceFor } from "../geometry";
import type { Model, ModelPoint } from "../model";
import { formatPoint, marksAt, relate, reportOn } from "./report/wording";
import { removeStatement, textOf } from "./script/edits";
import type { Mention } from "./script/recorder";
import { writeTags, writtenRange } from "./script/tag-lists";
import type { Domain } from "./survey/domain";
import { meshedCurves, type Survey } from "./survey/survey";
import { addCoherence } from "./unjoined-surfaces";

/** The statements in which one point can stand in for another. */
const PLAIN_USES = new Set(["definition", "physical", "embedding", "constraint", "assignment"]);

/** Places that one of the `errors` marks already have their diagnostic. */
export function checkDuplicatePoints(
  survey: Survey,
  domain: Domain,
  errors: readonly Diagnostic[],
): Diagnostic[] {
  const points = [...survey.model.points.values()];
  const tolerance = toleranceFor(boundsOfPoints(points));
  const groups = coincidentPoints(points, tolerance);
  if (groups.length === 0) return [];
  const matters = mattersIn(survey.model, domain);
  const explained = new BoxIndex(
    errors.flatMap(({ marks = [] }) => marks.map((mark) => boundsOfPoints([mark]))),
  );
  const coherence = addCoherence(survey);
  return groups.flatMap((group) => {
    if (explained.search(boundsOfPoints(group), tolerance).length > 0) return [];
    const [original, ...copies] = group.filter(matters);
    return copies.map((copy) => report(copy, original, survey, coherence));
  });
}

/**
 * Centres and control points never become nodes, so they may coincide with anything. The points
 * that an operation makes are no fault of their own where the surfaces are reported as a whole.
 */
function mattersIn({ curves, surfaces }: Model, domain: Domain): (point: ModelPoint) => boolean {
  const nodes = new Set([...surfaces.values()].flatMap(({ embeddedPoints }) => embeddedPoints));
  const guides = new Set<ModelPoint>();
  for (const { start, end, points } of curves.values()) {
    nodes.add(start).add(end);
    for (const point of points) if (point !== start && point !== end) guides.add(point);
  }
  const reported = new Set(
    domain.encounters
      .filter(({ kind }) => kind === "overlap")
      .flatMap(({ first, second }) => [first.start, first.end, second.start, second.end]),
  );
  const meshed = new Set(
    domain.patches.items
      .filter(({ surface }) => !domain.overlaps.has(surface))
      .flatMap(({ surface }) => [
        ...surface.embeddedPoints,
        ...meshedCurves(surface).flatMap(({ start, end }) => [start, end]),
      ]),
  );
  return (point) =>
    point.origin.derived
      ? meshed.has(point) && !reported.has(point)
      : nodes.has(point) || !guides.has(point);
}

function report(
  point: ModelPoint,
  original: ModelPoint,
  survey: Survey,
  coherence: readonly QuickFix[],
): Diagnostic {
  const remedy = point.origin.derived
    ? "Join them with Coherence or BooleanFragments."
    : `Use point ${original.tag} instead, or merge them with Coherence.`;
  const message =
    `Point ${point.tag} is in the same place as point ${original.tag}, ${formatPoint(point, survey.extent)}, ` +
    `yet a curve that ends on one is not joined to the other. ${remedy}`;
  return reportOn(point, "duplicate-point", message, {
    related: relate("point", [original]),
    marks: marksAt([point]),
    fixes: [...mergePoints(point, original, survey), ...coherence],
  });
}

/** Removes the later of two points, and names the earlier wherever the later was named. */
export function mergePoints(one: ModelPoint, other: ModelPoint, survey: Survey): QuickFix[] {
  const { script } = survey;
  const isOneFirst = script.isDefinedBefore(
    "Point",
    one,
    script.definitionOf("Point", other)?.time ?? 0,
  );
  const [original, copy] = isOneFirst ? [one, other] : [other, one];
  const [kept, dropped] = [original, copy].map((point) => script.nameOf("Point", point));
  if (!kept || !dropped || !script.soleDefinitionOf("Point", copy)) return [];
  if (!script.isWhole || script.reshapes || !script.mayRenumber("Point")) return [];
  const edits = new Map([[copy.origin.range, removeStatement(copy.origin.range)]]);
  const originalUses = new Set(
    script.referencesTo("Point", original).map(({ range }) => script.statementAt(range)),
  );
  for (const mention of script.referencesTo("Point", copy)) {
    const statement = script.statementAt(mention.range);
    // A curve through both points would shrink to nothing, or close up and change its shape.
    if (statement?.kind === "definition" && originalUses.has(statement)) return [];
    const edit = rename(mention, dropped, kept);
    if (!edit || !PLAIN_USES.has(statement?.kind ?? "")) return [];
    edits.set(mention.range, edit);
  }
  return [{ title: `Merge point ${dropped} into point ${kept}`, edits: [...edits.values()] }];
}

function rename({ tag, range }: Mention, dropped: string, kept: string): TextEdit | undefined {
  const text = textOf(range);
  if (text === dropped) return { range, text: kept };
  const tags = writtenRange(text);
  return tags && { range, text: writeTags(tags.map((other) => (other === tag ? kept : other))) };
}
