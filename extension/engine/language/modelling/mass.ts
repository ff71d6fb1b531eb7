/** `Mass` and `CenterOfMass`: the length or area of an entity, and its centroid. */
import { transformedCurve, type Curve } from "../../geometry";
import type { Context } from "../evaluate/context";
import { selectShapes } from "../evaluate/shapes";
import { findPlane, placementOf, projectPlacement } from "../store/plane";
import { placedForm, witnessesOf } from "../store/space-curve";
import type { Step, StoredCurve } from "../store/store";
import { boundaryOf, partsOf } from "../store/topology";
import { mapPosition, type Position } from "../store/transform";
import type { Selection } from "../syntax/tree";

/** A length or area, then its first moments in x and y. */
type Moments = number[];

/** Each smooth piece of a curve is summed in this many panels, by Gauss's two-point rule. */
const PANELS = 64;
const GAUSS_OFFSETS = [0.5 - Math.sqrt(1 / 12), 0.5 + Math.sqrt(1 / 12)];

export function massOf(context: Context, node: Selection): { mass: number; centre: Position } {
  const shapes = selectShapes(context, node);
  if (shapes.length !== 1) context.fail("bad-value", node.range, "Name exactly one entity.");
  const [{ type, item }] = shapes;
  if (type === "Volume") context.refuseSolid(node.range, "The mass of a volume");
  if (type === "Point") return { mass: 0, centre: item };
  const { plane, strays } = findPlane([...partsOf(shapes).curves].flatMap(witnessesOf));
  const flatten = (curve: StoredCurve): Curve => {
    const form = strays.length === 0 ? placedForm(curve) : undefined;
    if (!form)
      context.fail(
        "bad-value",
        node.range,
        `Curve ${curve.tag} is faulty, or lies in no coordinate plane.`,
      );
    context.spend(8 * PANELS * form.shape.breaks.length, node.range);
    return transformedCurve(form.shape, projectPlacement(plane, form.placement));
  };
  const [mass, x, y] =
    type === "Curve" ? alongCurve(flatten(item)) : overRegion(boundaryOf(item), flatten);
  return { mass, centre: mapPosition(placementOf(plane), { x: x / mass, y: y / mass, z: 0 }) };
}

function alongCurve(curve: Curve): Moments {
  return integrate(curve, (x, y, dx, dy) => [1, x, y].map((weight) => weight * Math.hypot(dx, dy)));
}

/** By Green's theorem. The largest loop is the outer one, whichever way each runs. */
function overRegion(loops: readonly Step[][], flatten: (curve: StoredCurve) => Curve): Moments {
  const enclosed = loops.map((steps) => {
    const moments = steps.reduce<Moments>(
      (sum, { curve, reversed }) => {
        const part = integrate(flatten(curve), (x, y, _, dy) => [
          x * dy,
          (x * x * dy) / 2,
          x * y * dy,
        ]);
        return accumulate(sum, part, reversed ? -1 : 1);
      },
      [0, 0, 0],
    );
    return moments.map((moment) => moment * Math.sign(moments[0]));
  });
  return enclosed
    .sort((first, second) => second[0] - first[0])
    .reduce((sum, hole) => accumulate(sum, hole, -1));
}

function integrate(
  curve: Curve,
  density: (x: number, y: number, dx: number, dy: number) => Moments,
): Moments {
  let sum: Moments = [0, 0, 0];
  const { breaks } = curve;
  for (let piece = 1; piece < breaks.length; piece++) {
    const width = (breaks[piece] - breaks[piece - 1]) / PANELS;
    for (let panel = 0; panel < PANELS; panel++) {
      for (const offset of GAUSS_OFFSETS) {
        const parameter = breaks[piece - 1] + (panel + offset) * width;
        const [point, tangent] = [curve.pointAt(parameter), curve.derivativeAt(parameter)];
        sum = accumulate(sum, density(point.x, point.y, tangent.x, tangent.y), width / 2);
      }
    }
  }
  return sum;
}

function accumulate(sum: Moments, part: Moments, weight: number): Moments {
  return sum.map((moment, index) => moment + weight * part[index]);
}
