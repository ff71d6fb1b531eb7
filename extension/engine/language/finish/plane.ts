import { type Diagnostic, diagnostic } from "../../diagnostic";
import type { Plane } from "../../model";
import type { Context } from "../evaluate/context";
import { findPlane, normalAxis, type PlaneFit } from "../store/plane";
import { witnessesOf } from "../store/space-curve";
import type { Store, StoredCurve, StoredPoint } from "../store/store";
import type { Position } from "../store/transform";

export interface PlaneChoice {
  readonly plane: Plane;
  /** A point that a slip took off the plane. What rests on it is left out. */
  readonly stray?: StoredPoint;
}

/** Only points that are used decide the plane; a spare one elsewhere does no harm. */
export function choosePlane(context: Context): PlaneChoice {
  const { store } = context;
  const placed = [...store.curves.items.values()].filter(({ form }) => form.type === "Placed");
  const onCurves = placed.flatMap(witnessesOf);
  const everything = findPlane([...store.points.items.values(), ...onCurves]);
  if (everything.strays.length === 0) return { plane: everything.plane };
  const used = usedPoints(store);
  const fit = findPlane([...new Set([...used, ...onCurves])]);
  const { plane } = fit;
  if (fit.strays.length === 0) return { plane };
  const strays = used.filter((point) => !fit.holds(point));
  const fault = describeStrays(fit, strays, placed);
  if (strays.length === 1) {
    context.diagnostics.push(fault);
    return { plane, stray: strays[0] };
  }
  // This is a shell in space, and its slice would draw false complaints.
  context.noteSpatial(fault);
  store.discardGeometry();
  return { plane };
}

function usedPoints({ curves, surfaces }: Store): StoredPoint[] {
  const onCurves = [...curves.items.values()].flatMap(({ points }) => points);
  const embedded = [...surfaces.items.values()].flatMap((surface) => [...surface.embeddedPoints]);
  return [...new Set([...onCurves, ...embedded])];
}

function describeStrays(
  { plane, holds }: PlaneFit<Position>,
  strays: readonly StoredPoint[],
  placed: readonly StoredCurve[],
): Diagnostic {
  const axis = normalAxis(plane);
  const point = strays.at(0);
  const culprit = point ?? placed.filter((curve) => !witnessesOf(curve).every(holds))[0];
  const subject = point
    ? `Point ${point.tag}, with ${axis} = ${point[axis]},`
    : `Curve ${culprit.tag}`;
  const others = strays.length > 1 ? ` So do ${strays.length - 1} more.` : "";
  const message = `${subject} lies off the model's plane ${axis} = ${plane.offset}.${others} Only planar models can be meshed.`;
  return diagnostic("not-planar", culprit.origin.range, message, { frame: culprit.origin.frame });
}
