/** Links each periodic curve to its master, once both have their final shapes. */
import {
  type Affine,
  closestPoint,
  curveLength,
  distance,
  dot,
  transformedCurve,
} from "../../geometry";
import type { ModelCurve, PeriodicCurve, Plane } from "../../model";
import type { Context } from "../evaluate/context";
import { placementOf, projectPlacement } from "../store/plane";
import type { StoredPeriodicity } from "../store/store";
import { compose } from "../store/transform";

/** How far a curve may be from its master's image, as a share of its length. */
const TOLERANCE = 1e-5;
const SAMPLES = [0.13, 0.37, 0.61, 0.89];

export function linkPeriodicCurves(
  context: Context,
  curves: ReadonlyMap<number, ModelCurve>,
  plane: Plane,
): void {
  const { store } = context;
  for (const { tag, periodic: written } of store.curves.items.values()) {
    if (!written) continue;
    const step = store.survivingStep({ curve: written.master, reversed: written.reversed });
    const curve = curves.get(tag);
    const master = store.curves.has(step.curve) && curves.get(step.curve.tag);
    if (!curve || !master || (master === curve && written.swept)) continue;
    const link = { master, reversed: step.reversed, swept: written.swept, origin: written.origin };
    Object.assign(curve, { periodic: checked(context, curve, link, affineOf(written, plane)) });
  }
}

function affineOf({ map }: StoredPeriodicity, plane: Plane): Affine | undefined {
  return map && projectPlacement(plane, compose(placementOf(plane), map));
}

/** A map decides which end answers to which, whatever the signs of the tags. */
function checked(
  context: Context,
  curve: ModelCurve,
  link: PeriodicCurve,
  affine: Affine | undefined,
): PeriodicCurve | undefined {
  const { master, origin, swept } = link;
  const report = (message: string): void =>
    context.report("bad-periodicity", origin.range, message, {
      frame: origin.frame,
      marks: [curve.shape.pointAt(0.5), master.shape.pointAt(0.5)],
    });
  if (affine) {
    const reversed = directionOfImage(curve, master, affine);
    if (reversed !== undefined) return { ...link, reversed, affine };
    report(
      `This transform does not take curve ${master.tag} on to curve ${curve.tag}. It must move the curve after '=' on to the one before. The two are not made periodic.`,
    );
    return undefined;
  }
  const [length, masterLength] = [curve, master].map(({ shape }) => curveLength(shape));
  if (!swept && Math.abs(length - masterLength) > TOLERANCE * masterLength) {
    const [own, other] = [length, masterLength].map((value) => Number(value.toPrecision(6)));
    report(
      `Curve ${curve.tag} is ${own} long but curve ${master.tag} is ${other}, so their nodes match only in proportion.`,
    );
  }
  return link;
}

/** Whether the master's image runs against the curve; nothing if it is another curve altogether. */
function directionOfImage(
  curve: ModelCurve,
  master: ModelCurve,
  affine: Affine,
): boolean | undefined {
  const { shape } = curve;
  const image = transformedCurve(master.shape, affine);
  const tolerance = TOLERANCE * curveLength(shape);
  const nearest = SAMPLES.map((parameter) => closestPoint(shape, image.pointAt(parameter)));
  const reversed =
    dot(shape.derivativeAt(nearest[1].parameter), image.derivativeAt(SAMPLES[1])) < 0;
  const gaps = [0, 1].map((end) =>
    distance(image.pointAt(end), shape.pointAt(reversed ? 1 - end : end)),
  );
  const fits = [...gaps, ...nearest.map((place) => place.distance)].every(
    (gap) => gap <= tolerance,
  );
  return fits ? reversed : undefined;
}
