import { diagnostic, DiagnosticError } from "../../diagnostic";
import { NearestPoint } from "../spatial/nearest-point";
import type { FieldContext } from "./context";
import { type FieldType, type Measure, NO_SIZE } from "./field";

const SAMPLE_LIMIT = 4_000_000;
const UNSUPPORTED_OPTIONS = ["SurfacesList", "FieldX", "FieldY", "FieldZ"];

/** As in Gmsh, the distance to samples of the curves, which leave out their two ends. */
export const distance: FieldType = {
  sizeOptions: [],
  compile(context) {
    for (const option of UNSUPPORTED_OPTIONS) {
      const value = context.definition.options.get(option)?.value ?? [];
      if ([value].flat().every((tag) => Number(tag) < 0)) continue;
      const message = `${context.name(option)} is not supported: the field measures plain distance to its points and curves.`;
      context.warn(diagnostic("unsupported", context.rangeOf(option), message));
    }
    const samples = sampleEntities(context);
    if (samples.length === 0) return () => NO_SIZE;
    const nearest = new NearestPoint(samples);
    const distanceAt: Measure = (x, y, ceiling) => nearest.distanceFrom(x, y, ceiling);
    return () => distanceAt;
  },
};

function sampleEntities(context: FieldContext): Float64Array {
  const points = context.listed("PointsList", "Point", context.model.points);
  const curves = context.listed("CurvesList", "Curve", context.model.curves);
  for (const point of points) context.addSource({ kind: "point", point });
  for (const curve of curves) context.addSource({ kind: "curve", curve });
  const steps = Math.max(1, Math.trunc(context.number("Sampling", 20)) - 1);
  const count = points.length + curves.length * (steps - 1);
  if (!(count <= SAMPLE_LIMIT)) {
    const message = `Field ${context.definition.tag} would take ${count} samples; the limit is ${SAMPLE_LIMIT}. Lower its Sampling.`;
    throw new DiagnosticError(diagnostic("limit-exceeded", context.rangeOf("Sampling"), message));
  }
  const samples = new Float64Array(2 * count);
  let at = 0;
  for (const { x, y } of points) {
    samples[at++] = x;
    samples[at++] = y;
  }
  for (const { shape } of curves) {
    for (let step = 1; step < steps; step++) {
      const { x, y } = shape.pointAt(step / steps);
      samples[at++] = x;
      samples[at++] = y;
    }
  }
  return samples;
}
