import type { Diagnostic, QuickFix } from "../diagnostic";
import { distance, toleranceFor, boundsOfPoints } from "../geometry";
import type { ModelCurve } from "../model";
import { groupBy } from "./group-by";
import { formatPoint, marksAt, relate, reportOn } from "./report/wording";
import type { Domain, Encounter } from "./survey/domain";
import type { Survey } from "./survey/survey";

/** One diagnostic for each pair of surfaces, on the later surface's curve. */
export function checkUnjoinedSurfaces(survey: Survey, { encounters }: Domain): Diagnostic[] {
  const seams = encounters.filter(({ kind }) => kind === "overlap");
  if (seams.length === 0) return [];
  const coherence = addCoherence(survey);
  return Array.from(groupBy(seams, pairOfSurfaces).values(), (group) => {
    const { first, second, point, surfaces } = group[0];
    const areCopies = group.every(({ first, second }) => haveTheSamePoints(first, second));
    const message =
      `Surfaces ${surfaces[0].tag} and ${surfaces[1].tag} are not joined: curve ${second.tag} runs ` +
      `along curve ${first.tag} around ${formatPoint(point, survey.extent)}, but each has its own ` +
      `nodes, so the mesh has a crack there. ${adviseOn(second, first, areCopies)}`;
    return reportOn(second, "unjoined-surfaces", message, {
      related: [...relate("curve", [first]), ...relate("surface", surfaces)],
      marks: marksAt(group.map(({ point }) => point)),
      fixes: areCopies ? coherence : [],
    });
  });
}

export function pairOfSurfaces({ surfaces }: Encounter): string {
  return surfaces
    .map(({ tag }) => tag)
    .sort()
    .join();
}

/** OpenCASCADE's Coherence renumbers entities, and a field would miss the tags that go. */
export function addCoherence({ model, script }: Survey): QuickFix[] {
  const isBuiltIn = [...model.curves.values()].every(({ factory }) => factory === "built-in");
  const namesEntities = [...model.fields.values()].some(
    ({ options }) => options.has("PointsList") || options.has("CurvesList"),
  );
  const edits = script.append("Coherence;");
  if (!isBuiltIn || namesEntities || !script.isWhole || edits.length === 0) return [];
  return [{ title: "Merge all duplicate points and curves with Coherence", edits }];
}

function adviseOn(curve: ModelCurve, other: ModelCurve, areCopies: boolean): string {
  if (curve.factory === "opencascade") return "Join the surfaces with BooleanFragments.";
  return areCopies
    ? `Use curve ${other.tag} for both surfaces, or merge them with Coherence.`
    : "Split the curves where they meet and part, and use one curve for the common stretch.";
}

/** As Coherence sees it, in either order. */
function haveTheSamePoints({ points, shape }: ModelCurve, other: ModelCurve): boolean {
  if (shape.kind !== other.shape.kind || points.length !== other.points.length) return false;
  const tolerance = toleranceFor(boundsOfPoints(points));
  return [other.points, [...other.points].reverse()].some((others) =>
    points.every((point, at) => distance(point, others[at]) <= tolerance),
  );
}
