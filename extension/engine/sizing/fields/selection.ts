import { boundaryCurves } from "../../model";
import type { FieldContext } from "./context";
import type { Site } from "./field";

/** Tells whether a field lists an entity, or one that the entity bounds or is embedded in. */
export function selectedSites(context: FieldContext): (site: Site) => boolean {
  const { model } = context;
  let points = context.listed("PointsList", "Point", model.points);
  let curves = context.listed("CurvesList", "Curve", model.curves);
  const surfaces = context.listed("SurfacesList", "Surface", model.surfaces);
  if (context.number("IncludeEmbedded", 1) !== 0) {
    points = points.concat(surfaces.flatMap(({ embeddedPoints }) => embeddedPoints));
    curves = curves.concat(surfaces.flatMap(({ embeddedCurves }) => embeddedCurves));
  }
  if (context.number("IncludeBoundary", 1) !== 0) {
    curves = curves.concat(surfaces.flatMap(boundaryCurves));
    points = points.concat(curves.flatMap(({ start, end }) => [start, end]));
  }
  const tags = [points, curves, surfaces].map((list) => new Set(list.map(({ tag }) => tag)));
  return ({ dimension, tag }) => tags[dimension].has(tag);
}
