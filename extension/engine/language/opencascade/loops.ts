/** In this factory a loop closes where its curves' ends coincide, even if they are not one point. */
import { boundsOfPoints, coincidentPoints } from "../../geometry";
import type { Context } from "../evaluate/context";
import { addDerived } from "../evaluate/tags";
import { findPlane, project } from "../store/plane";
import type { StoredLoop, StoredPoint } from "../store/store";
import { endsOf } from "../store/topology";
import { mergeTolerance } from "./tolerance";

/** As in Gmsh, a curve that ends on the twin of an earlier point gives way to a copy that does not. */
export function weldLoop(context: Context, loop: StoredLoop): StoredLoop {
  const twins = earlierTwins(context, loop);
  if (twins.size === 0) return loop;
  const { curves: table } = context.store;
  const curves = loop.curves.map(({ curve, reversed }) => {
    if (!endsOf(curve).some((end) => twins.has(end))) return { curve, reversed };
    const copy = addDerived(context, table, {
      tag: table.highestTag + 1,
      origin: { ...curve.origin, derived: true },
      factory: curve.factory,
      form: curve.form,
      points: curve.points.map((point) => twins.get(point) ?? point),
    });
    return { curve: copy, reversed };
  });
  return { ...loop, curves };
}

/** Only ends at which the loop would otherwise be open have twins. */
function earlierTwins(context: Context, loop: StoredLoop): Map<StoredPoint, StoredPoint> {
  const ends = loop.curves.flatMap(({ curve }) => endsOf(curve));
  const loose = new Set<StoredPoint>();
  for (const end of ends) if (!loose.delete(end)) loose.add(end);
  if (loose.size === 0) return new Map();
  const { plane } = findPlane(ends);
  const tolerance = mergeTolerance(context, boundsOfPoints(ends.map((end) => project(plane, end))));
  const places = [...loose].map((point) => ({ ...project(plane, point), point }));
  return new Map(
    coincidentPoints(places, 2 * tolerance).flatMap(([first, ...others]) =>
      others.map(({ point }) => [point, first.point] as const),
    ),
  );
}
