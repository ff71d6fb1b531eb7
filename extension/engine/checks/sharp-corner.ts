import type { Diagnostic } from "../diagnostic";
import {
  add,
  type Branch,
  cross,
  directionOf,
  dot,
  interpolate,
  joinedShape,
  offshoots,
} from "../geometry";
import type { ModelCurve, ModelPoint } from "../model";
import { groupBy } from "./group-by";
import { formatPoint, marksAt, relate, reportOn } from "./report/wording";
import type { Domain, Patch } from "./survey/domain";
import { meshedCurves, type Survey } from "./survey/survey";

/** In degrees. The triangles in a sharper corner are poor by any common measure. */
const SHARPEST_CORNER = 15;

interface Spoke extends Branch {
  readonly owner: ModelCurve;
  readonly point: ModelPoint;
}

interface Corner {
  readonly spokes: readonly [Spoke, Spoke];
  readonly degrees: number;
}

/** One diagnostic for each surface, at its sharpest corner: a coastline has hundreds. */
export function checkSharpCorners({ extent }: Survey, { patches }: Domain): Diagnostic[] {
  return patches.items.flatMap((patch) => {
    const corners = sharpCornersOf(patch).sort((one, other) => one.degrees - other.degrees);
    if (corners.length === 0) return [];
    const { spokes, degrees } = corners[0];
    const [{ point, owner }, { owner: other }] = spokes;
    const [meeting, outcome] =
      degrees < 0.01
        ? ["in a cusp", "the triangles there are slivers"]
        : [
            `at ${Number(degrees.toPrecision(2))}°`,
            "no triangle there can have a larger smallest angle",
          ];
    const more =
      corners.length > 1
        ? ` The surface has ${corners.length - 1} more under ${SHARPEST_CORNER}°.`
        : "";
    const message =
      `In surface ${patch.surface.tag}, curves ${owner.tag} and ${other.tag} meet ${meeting} at ` +
      `point ${point.tag}, ${formatPoint(point, extent)}, so ${outcome}. ` +
      `If the solver minds, blunt the corner.${more}`;
    return reportOn(point, "sharp-corner", message, {
      related: relate("curve", [owner, other]),
      marks: marksAt(corners.map(({ spokes }) => spokes[0].point)),
    });
  });
}

function sharpCornersOf(patch: Patch): Corner[] {
  const spokes = meshedCurves(patch.surface).flatMap((owner): Spoke[] => {
    const curve = joinedShape(owner);
    return [
      { owner, curve, point: owner.start, parameter: 0, way: 1 },
      { owner, curve, point: owner.end, parameter: 1, way: -1 },
    ];
  });
  const corners: Corner[] = [];
  for (const hub of groupBy(spokes, ({ point }) => point).values()) {
    if (hub.length > 2) hub.sort((one, other) => bearingOf(one) - bearingOf(other));
    for (let at = hub.length > 2 ? 0 : 1; at < hub.length; at++) {
      const spokes = [hub[(at || hub.length) - 1], hub[at]] as const;
      const degrees = degreesBetween(spokes);
      if (degrees < SHARPEST_CORNER - 1e-6 && isFilled(spokes, patch))
        corners.push({ spokes, degrees });
    }
  }
  return corners;
}

function bearingOf(spoke: Spoke): number {
  const { x, y } = directionOf(spoke);
  return Math.atan2(y, x);
}

/** Not a number where a curve has no direction. */
function degreesBetween([first, second]: Corner["spokes"]): number {
  const [one, other] = [directionOf(first), directionOf(second)];
  const [sine, cosine] = [Math.abs(cross(one, other)), dot(one, other)];
  return sine === 0 && cosine === 0 ? NaN : (Math.atan2(sine, cosine) * 180) / Math.PI;
}

/** A wedge that the surface goes round, like a trailing edge, does no harm. */
function isFilled(spokes: Corner["spokes"], { region }: Patch): boolean {
  const [one, other] = offshoots(spokes);
  return region.contains(add(spokes[0].point, interpolate(one, other, 0.5)));
}
