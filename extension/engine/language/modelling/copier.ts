import { subCurve } from "../../geometry";
import { placedForm } from "../store/space-curve";
import type { CurveForm, Step, StoredCurve, StoredPoint, StoredSurface } from "../store/store";
import { boundaryOf, endsOf, numberingOrder } from "../store/topology";
import { compose, mapPosition, type Transform } from "../store/transform";
import type { Builder } from "./builder";

/**
 * Makes the images of entities under a transform, in Gmsh's order. The built-in factory copies a
 * point once for each curve that uses it and merges the copies later: we make one, and skip the
 * tags of the rest.
 */
export class Copier {
  /** The image of each point and curve so far. A caller may enter its own. */
  readonly points = new Map<StoredPoint, StoredPoint>();
  readonly curves = new Map<StoredCurve, Step>();

  constructor(
    private readonly builder: Builder,
    private readonly map: Transform,
  ) {}

  point(point: StoredPoint, tag?: number): StoredPoint {
    const { builder } = this;
    let image = this.points.get(point);
    if (!image)
      this.points.set(
        point,
        (image = builder.point(mapPosition(this.map, point), point.size, tag)),
      );
    else if (builder.isBuiltIn) builder.skip(builder.store.points);
    return image;
  }

  /** The built-in factory's copy of a reversed curve runs the other way; OpenCASCADE's does not. */
  curve(step: Step, tag?: number): Step {
    const { builder } = this;
    const known = this.curves.get(step.curve);
    const image =
      known ?? (builder.isBuiltIn ? this.copyByPoints(step) : this.copyByShape(step.curve, tag));
    if (known && builder.isBuiltIn) {
      builder.skip(builder.store.curves);
      builder.skip(builder.store.points, step.curve.points.length + 2);
    }
    this.curves.set(step.curve, image);
    return { curve: image.curve, reversed: image.reversed !== step.reversed };
  }

  boundary(surface: StoredSurface): Step[][] {
    const loops = this.builder.isBuiltIn ? boundaryOf(surface) : numberingOrder(surface);
    return loops.map((steps) => steps.map((step) => this.curve(step)));
  }

  surface(surface: StoredSurface, tag?: number): StoredSurface {
    const { builder } = this;
    const { surfaces } = builder.store;
    // A surface is numbered before its curves.
    const chosen = tag ?? builder.nextTag(surfaces);
    surfaces.highestTag = Math.max(surfaces.highestTag, chosen);
    return builder.surface(this.boundary(surface), chosen);
  }

  private copyByPoints({ curve, reversed }: Step): Step {
    const { builder } = this;
    const points = controlPoints(curve, reversed).map((point) => this.point(point));
    // Gmsh copies the two ends once more.
    builder.skip(builder.store.points, 2);
    const form = movedForm(reversed ? reversedForm(curve.form) : curve.form, this.map);
    return { curve: builder.curve(form, points), reversed };
  }

  /** OpenCASCADE maps the curve itself, so a stretched circle is an ellipse. */
  private copyByShape(curve: StoredCurve, tag: number | undefined): Step {
    const form =
      (curve.form.type === "Line" && curve.points.length === 2 ? undefined : placedForm(curve)) ??
      curve.form;
    const [start, end] = endsOf(curve).map((point) => this.point(point));
    const between = form.type === "Placed" ? [] : curve.points.slice(1, -1);
    const points = [
      start,
      ...between.map((point) => ({ ...point, ...mapPosition(this.map, point) })),
      end,
    ];
    return { curve: this.builder.curve(movedForm(form, this.map), points, tag), reversed: false };
  }
}

export function movedForm(form: CurveForm, map: Transform): CurveForm {
  return form.type === "Placed" ? { ...form, placement: compose(form.placement, map) } : form;
}

/** An ellipse is given all four of its points, of which only the ends change places. */
export function controlPoints({ form, points }: StoredCurve, reversed: boolean): StoredPoint[] {
  if (form.type !== "Ellipse") return reversed ? [...points].reverse() : points;
  const [start, centre, major, end] =
    points.length === 4 ? points : [points[0], points[1], points[0], points[2]];
  return reversed ? [end, centre, major, start] : [start, centre, major, end];
}

function reversedForm(form: CurveForm): CurveForm {
  switch (form.type) {
    case "Circle":
      return { ...form, backwards: !form.backwards };
    case "Nurbs":
      return { ...form, knots: form.knots.map((knot) => -knot).reverse() };
    case "Placed":
      return { ...form, shape: subCurve(form.shape, 1, 0) };
    default:
      return form;
  }
}
