import {
  BoxIndex,
  irregularNodes,
  unionOfBounds,
  type Bounds,
  type IrregularNodes,
  type Mesh,
} from "../../extension/engine";
import type { Drawing, DrawnCurve, DrawnPoint } from "../drawing";
import { boundsAround, boundsOf } from "./bounds";
import { TriangleFinder } from "./triangle-finder";

export type FigurePoint = DrawnPoint & Bounds;
export type FigureCurve = DrawnCurve & Bounds;

/** A drawing and its mesh, indexed for painting and picking. */
export class Figure {
  readonly points: BoxIndex<FigurePoint>;
  readonly curves: BoxIndex<FigureCurve>;
  readonly finder: TriangleFinder | undefined;
  /** What a fitted view shows: not the far centre of a flat arc, nor a stray point beside a mesh. */
  readonly bounds: Bounds | undefined;
  private readonly curvesByTag: Map<number, FigureCurve>;
  private cachedIrregular: IrregularNodes | undefined;

  constructor(
    readonly drawing: Drawing,
    readonly mesh: Mesh | undefined,
  ) {
    // A meshed curve is drawn through its nodes, so that it stays on the triangles at any zoom.
    const meshed = mesh && meshedPaths(mesh);
    const curves = drawing.curves.map((curve) => {
      const path = meshed?.get(curve.tag) ?? curve.path;
      return { ...curve, path, ...boundsOf(path) };
    });
    this.curves = new BoxIndex(curves);
    this.curvesByTag = new Map(curves.map((curve) => [curve.tag, curve]));
    this.points = new BoxIndex(
      drawing.points.map((point) => ({ ...point, ...boundsAround(point) })),
    );
    this.finder = mesh && new TriangleFinder(mesh);
    const points = mesh ? [] : this.points.items.filter(({ isAuxiliary }) => !isAuxiliary);
    const boxes = [...points, ...drawing.curves.map(({ path }) => boundsOf(path))];
    this.bounds = boxes.length > 0 ? unionOfBounds(boxes) : undefined;
  }

  /** The smallest size that was asked for, or 0 without a mesh. */
  get finestSize(): number {
    return this.mesh?.targetSizes.reduce((least, size) => Math.min(least, size)) ?? 0;
  }

  get irregular(): IrregularNodes | undefined {
    return (this.cachedIrregular ??= this.mesh && irregularNodes(this.mesh));
  }

  pointsTagged(tags: readonly number[]): FigurePoint[] {
    const wanted = new Set(tags);
    return this.points.items.filter(({ tag }) => wanted.has(tag));
  }

  curvesTagged(tags: readonly number[]): FigureCurve[] {
    return tags.flatMap((tag) => this.curvesByTag.get(tag) ?? []);
  }
}

function meshedPaths({ coordinates, curves }: Mesh): Map<number, Float64Array> {
  return new Map(
    curves.map(({ tag, nodes }) => [
      tag,
      new Float64Array(2 * nodes.length).map((_, at) => coordinates[2 * nodes[at >> 1] + (at & 1)]),
    ]),
  );
}
