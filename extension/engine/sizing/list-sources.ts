import { DiagnosticError } from "../diagnostic";
import { flattenCurve, type Vector } from "../geometry";
import { boundaryCurves, type Model, type ModelCurve, savedSurfaces } from "../model";
import { createSizing, type ModelSizing } from "./create-sizing";
import { sizeProfile } from "./division/size-profile";
import { NO_SIZE } from "./fields/field";
import type { Ball, Box, Source } from "./sources/source";

/** How far a curve's chords may stray from it, as a share of the model's diagonal. */
const FLATNESS = 1e-5;

/** A place that asks for a size, as plain data that can cross to another thread. */
export type SizingSource = {
  /** The field's tag; undefined for a point that has a size of its own. */
  readonly field: number | undefined;
  /** Before `Mesh.MeshSizeFactor`; on a curve, the least. */
  readonly size: number;
} & (
  | ({ readonly kind: "point" } & Vector)
  | { readonly kind: "curve"; readonly tag: number; readonly coordinates: number[] }
  | Box
  | Ball
);

/** The sized points and the sources of the fields in use. A source whose size is faulty is left out. */
export function sizingSources(model: Model): SizingSource[] {
  return unlessFaulty(() => {
    const sizing = createSizing(model);
    const ofFields = sizing.sources.flatMap(({ field, ...source }) =>
      unlessFaulty(() => [describe(source, field, sizing)]),
    );
    return [...sizedPoints(model), ...ofFields].filter(({ size }) => size > 0 && size < NO_SIZE);
  });
}

function unlessFaulty(list: () => SizingSource[]): SizingSource[] {
  try {
    return list();
  } catch (error) {
    if (error instanceof DiagnosticError) return [];
    throw error;
  }
}

/** Only the sizes at curves' ends and at embedded points count. */
function sizedPoints(model: Model): SizingSource[] {
  if (!model.options.sizeFromPoints) return [];
  const points = savedSurfaces(model).flatMap((surface) =>
    [...boundaryCurves(surface), ...surface.embeddedCurves]
      .flatMap(({ start, end }) => [start, end])
      .concat(surface.embeddedPoints),
  );
  return [...new Set(points)].flatMap(({ x, y, size }) =>
    size === undefined ? [] : [{ kind: "point", field: undefined, size, x, y }],
  );
}

function describe(source: Source, field: number, sizing: ModelSizing): SizingSource {
  const { sizeFactor } = sizing.model.options;
  if (source.kind === "point") {
    const { point, size = sizing.fromFields(point) / sizeFactor } = source;
    return { kind: "point", field, size, x: point.x, y: point.y };
  }
  if (source.kind !== "curve") return { ...source, field, size: source.size ?? NO_SIZE };
  const { curve, size = leastSizeOn(curve, sizing) / sizeFactor } = source;
  const coordinates = flattenCurve(curve.shape, FLATNESS * sizing.diagonal).flatMap((parameter) => {
    const { x, y } = curve.shape.pointAt(parameter);
    return [x, y];
  });
  return { kind: "curve", field, size, tag: curve.tag, coordinates };
}

function leastSizeOn(curve: ModelCurve, sizing: ModelSizing): number {
  return sizeProfile(curve, sizing).reduce((least, { size }) => Math.min(least, size), Infinity);
}
