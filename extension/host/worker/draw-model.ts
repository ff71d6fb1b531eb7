import type { Drawing, DrawnPoint } from "../../../webview/drawing";
import {
  boundaryCurves,
  curveBounds,
  diagonalOf,
  flattenCurve,
  ringsOf,
  sizingSources,
  type Curve,
  type Model,
  type ModelLoop,
  type OrientedCurve,
  type SizingSource,
} from "../../engine";
import type { StatementIndex } from "./statement-index";

/** How far a drawn curve may stray from the true one, as a share of its own size. */
const FLATNESS = 1e-4;
const CIRCLE_SIDES = 128;

export function drawModel(model: Model, index: StatementIndex): Drawing {
  const points = drawPoints(model, index);
  const curves = Array.from(model.curves.values(), ({ tag, origin, shape }) => ({
    tag,
    statement: index.add(origin, "curves", [tag]),
    path: pathOf(shape),
  }));
  const surfaces = Array.from(model.surfaces.values(), (surface) => ({
    tag: surface.tag,
    statement: index.add(surface.origin, "surfaces", [surface.tag]),
    curves: boundaryCurves(surface).map(({ tag }) => tag),
  }));
  index.addCollections(model);
  return {
    axes: model.plane.axes,
    points,
    curves,
    surfaces,
    loops: Array.from(model.loops.values(), (loop) => ({
      curves: stepsOf(loop).map(({ curve, reversed }) => ({ tag: curve.tag, reversed })),
    })),
    groups: model.physicalGroups.map(({ dimension, name, tag, members }) => ({
      dimension,
      label: name ?? String(tag),
      members,
    })),
    sources: sizingSources(model).map((source) => ({
      field: source.field,
      size: source.size,
      path: Float64Array.from(outlineOf(source)),
    })),
    statements: index.statements(),
  };
}

function drawPoints(model: Model, index: StatementIndex): DrawnPoint[] {
  const curves = [...model.curves.values()];
  const auxiliary = new Set(curves.flatMap(({ points }) => points));
  for (const { start, end } of curves) {
    auxiliary.delete(start);
    auxiliary.delete(end);
  }
  return Array.from(model.points.values(), (point) => ({
    tag: point.tag,
    statement: index.add(point.origin, "points", [point.tag]),
    x: point.x,
    y: point.y,
    isAuxiliary: auxiliary.has(point),
  }));
}

/** As the loop is walked, which OpenCASCADE may choose; a faulty loop as it is written. */
function stepsOf(loop: ModelLoop): readonly OrientedCurve[] {
  const walked = ringsOf(loop).flat();
  return walked.length === loop.curves.length ? walked : loop.curves;
}

function pathOf(shape: Curve): Float64Array {
  const parameters = flattenCurve(shape, FLATNESS * diagonalOf(curveBounds(shape)));
  const corners = parameters.map((parameter) => shape.pointAt(parameter));
  return Float64Array.from(corners.flatMap(({ x, y }) => [x, y]));
}

function outlineOf(source: SizingSource): readonly number[] {
  switch (source.kind) {
    case "point":
      return [source.x, source.y];
    case "curve":
      return source.coordinates;
    case "box": {
      const { minX, minY, maxX, maxY } = source;
      return [minX, minY, maxX, minY, maxX, maxY, minX, maxY, minX, minY];
    }
    case "ball":
      return Array.from({ length: CIRCLE_SIDES + 1 }, (_, corner) => {
        const angle = (2 * Math.PI * corner) / CIRCLE_SIDES;
        return [
          source.x + source.radius * Math.cos(angle),
          source.y + source.radius * Math.sin(angle),
        ];
      }).flat();
  }
}
