import { diagnostic, DiagnosticError } from "../../diagnostic";
import { curveLength, distance } from "../../geometry";
import type { Entity } from "../../model";
import { solvePoisson } from "../sources/poisson-solve";
import { traceSizes } from "../sources/trace";
import { envelopeOf } from "../spatial/envelope";
import { Quadtree } from "../spatial/quadtree";
import type { WeightedPoint } from "../spatial/weighted-mean";
import type { FieldContext } from "./context";
import type { FieldType } from "./field";

/** A cell's width is at most that of the cells at a source, plus this share of the way there. */
const CELL_GROWTH = 0.35;
const FEWEST_CELLS_PER_DIAGONAL = 16;
/** About the most cells along all the curves together. */
const CELLS_ALONG_CURVES = 512;
const CELL_LIMIT = 500_000;

interface Source extends WeightedPoint {
  readonly cellWidth: number;
}

/** Mavriplis 1992, section 5: point and curve sources, spread over a quadtree and read bilinearly. */
export const poisson: FieldType = {
  sizeOptions: [],
  compile(context) {
    const intensity = context.positive("Intensity", 1);
    const sources = [...pointSources(context, intensity), ...curveSources(context, intensity)];
    if (sources.length === 0)
      throw context.badValue("PointsList", "the sources' points, unless CurvesList has curves");
    const tree = quadtreeAbout(sources, context);
    const sizes = solvePoisson(tree, sources);
    const sizeAt = (x: number, y: number): number => tree.interpolate(sizes, x, y);
    return () => sizeAt;
  },
};

function pointSources(context: FieldContext, weight: number): Source[] {
  const sizeOf = sizesFrom(context, "PointSizes", "PointsList");
  return context.listed("PointsList", "Point", context.model.points).map((point) => {
    const size = sizeOf(point, point.size);
    context.addSource({ kind: "point", point, size });
    return { x: point.x, y: point.y, size, weight, cellWidth: size / 2 };
  });
}

/** A curve is a row of points, close enough to miss no cell, that weigh as much as one source. */
function curveSources(context: FieldContext, intensity: number): Source[] {
  const sizeOf = sizesFrom(context, "CurveSizes", "CurvesList");
  const curves = context.listed("CurvesList", "Curve", context.model.curves);
  const lengths = curves.map(({ shape }) => curveLength(shape));
  const finest = lengths.reduce((sum, length) => sum + length, 0) / CELLS_ALONG_CURVES;
  const widthFor = (size: number): number => Math.max(size / 2, finest);
  return curves.flatMap((curve, at) => {
    const [first, last] = [curve.start, curve.end].map(({ size }) => sizeOf(curve, size));
    context.addSource({ kind: "curve", curve, size: Math.min(first, last) });
    const segments = traceSizes(curve.shape, (along) => first + along * (last - first), {
      longest: (size) => widthFor(size) / 2,
    });
    return segments.flatMap((ends) => {
      const weight = (intensity * distance(...ends)) / lengths[at] / 2;
      if (!(weight > 0)) return [];
      return ends.map(({ x, y, size }) => ({ x, y, size, weight, cellWidth: widthFor(size) }));
    });
  });
}

/** An option gives one size for all the listed entities, or one for each; else they have their own. */
function sizesFrom(
  context: FieldContext,
  option: string,
  listOption: string,
): (entity: Entity, own: number | undefined) => number {
  const sizes = context.numbers(option);
  const tags = context.numbers(listOption);
  if (sizes.length > 1 && sizes.length !== tags.length)
    throw context.badValue(option, `one size, or ${tags.length} to match ${listOption}`);
  const byTag = new Map(
    tags.map((tag, at) => [Math.abs(Math.trunc(tag)), sizes.at(at % sizes.length)]),
  );
  return ({ tag }, own) => {
    const size = byTag.get(tag) ?? own;
    if (size !== undefined && size > 0 && size < Infinity) return size;
    const message = `Source ${tag} of ${context.name(listOption)} needs a positive size, from ${option} or from its points.`;
    throw new DiagnosticError(
      diagnostic("bad-size", context.rangeOf(sizes.length > 0 ? option : listOption), message),
    );
  };
}

function quadtreeAbout(sources: readonly Source[], context: FieldContext): Quadtree {
  const cells = sources.map(({ x, y, cellWidth }) => ({ x, y, size: cellWidth }));
  const widestAt = envelopeOf(
    cells.map((cell) => [cell, cell]),
    CELL_GROWTH,
  );
  let count = 0;
  return new Quadtree(context.bounds, (x, y, width) => {
    if (++count > CELL_LIMIT) {
      const { tag, origin } = context.definition;
      const message = `Field ${tag} would need more than ${CELL_LIMIT} quadtree cells. Use fewer sources.`;
      throw new DiagnosticError(diagnostic("limit-exceeded", origin.range, message));
    }
    return width > context.diagonal / FEWEST_CELLS_PER_DIAGONAL || widestAt(x, y, width) < width;
  });
}
