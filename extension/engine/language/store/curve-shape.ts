import {
  bezier,
  bSpline,
  catmullRomSpline,
  chordLengthSpline,
  nurbs,
  polyline,
  seamedBSpline,
  segment,
  transformedCurve,
  type Affine,
  type Curve,
  type Vector,
} from "../../geometry";
import type { Plane } from "../../model";
import { circleThrough, ellipseThrough, type ShapeFault } from "./arcs";
import { normalAxis, projectPlacement } from "./plane";
import type { StoredCurve } from "./store";

/** The true curve of a stored one, given its points in the model's plane. */
export function curveShape(
  { form, factory }: StoredCurve,
  points: readonly Vector[],
  plane: Plane,
): Curve | ShapeFault {
  if (form.type === "Placed")
    return placedShape(form.shape, projectPlacement(plane, form.placement));
  const [first] = points;
  if (points.every(({ x, y }) => x === first.x && y === first.y)) {
    return {
      code: "degenerate-curve",
      reason: `has no length: its points are all at (${first.x}, ${first.y})`,
    };
  }
  const closed = first === points[points.length - 1];
  const builtIn = factory === "built-in";
  switch (form.type) {
    case "Line":
      return points.length === 2 ? segment(first, points[1]) : polyline(points);
    case "Circle": {
      // Seen with x to the right and z upwards, the y axis points away.
      const towardsViewer =
        (form.normal?.[normalAxis(plane)] ?? 0) * (plane.axes === "xz" ? -1 : 1);
      return circleThrough(points, factory, towardsViewer < 0 !== Boolean(form.backwards));
    }
    case "Ellipse":
      return ellipseThrough(points);
    case "Spline":
      return builtIn ? catmullRomSpline(points, closed) : chordLengthSpline(points, closed);
    case "BSpline":
      return closed && !builtIn ? seamedBSpline(points) : bSpline(points, closed);
    case "Bezier":
      return bezier(points);
    case "Nurbs":
      return nurbs(
        points,
        points.map(() => 1),
        form.knots,
        form.degree,
      );
  }
}

function placedShape(shape: Curve, affine: Affine): Curve {
  const { xx, xy, yx, yy, dx, dy } = affine;
  const unmoved = xx === 1 && yy === 1 && [xy, yx, dx, dy].every((entry) => entry === 0);
  return unmoved ? shape : transformedCurve(shape, affine);
}
