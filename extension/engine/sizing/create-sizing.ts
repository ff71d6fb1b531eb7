import { type Diagnostic, diagnostic, DiagnosticError } from "../diagnostic";
import {
  type Bounds,
  boundsOfPoints,
  curvatureAt,
  curveBounds,
  diagonalOf,
  type Vector,
} from "../geometry";
import type { Model, ModelCurve, ModelPoint, ModelSurface } from "../model";
import { divideCurve } from "./divide-curve";
import type { FieldHost } from "./fields/context";
import { asFunction, NO_SIZE, type Site } from "./fields/field";
import { FieldGraph } from "./fields/graph";
import { brief } from "./messages";
import type { SizeFunction, Sizing } from "./sizing";
import type { FieldSource } from "./sources/source";

/** Gmsh's size at points that have none, as a share of the model's diagonal. */
const DEFAULT_POINT_SIZE = 1 / 10;
const PROBES_PER_DIAGONAL = 512;

export interface ProbedSizing extends Sizing {
  /** How far apart samples may lie along a curve without missing a narrow feature of a field. */
  readonly probeSpacing?: number;
  /** The curves whose nodes are placed by the turning of the tangent. */
  readonly dividedByTurning?: ReadonlySet<ModelCurve>;
}

/** Throws a DiagnosticError if the size options or the fields in use are faulty. */
export function createSizing(model: Model): ModelSizing {
  return new ModelSizing(model);
}

/**
 * Gmsh's rule: take the least of the model's diagonal, the point sizes, the curvature size and the
 * background field; raise it to the minimum; cap it at the maximum; then multiply by the factor.
 */
export class ModelSizing implements ProbedSizing, FieldHost {
  readonly probeSpacing: number;
  readonly warnings: readonly Diagnostic[];
  readonly dividedByTurning: ReadonlySet<ModelCurve>;
  readonly sources: readonly FieldSource[];
  readonly bounds: Bounds;
  readonly diagonal: number;
  private readonly fields: FieldGraph;

  constructor(readonly model: Model) {
    requirePositive(model, "sizeFactor", "Mesh.MeshSizeFactor");
    requirePositive(model, "sizeMax", "Mesh.MeshSizeMax");
    this.bounds = boundsOfPoints(extremePoints(model));
    this.diagonal = diagonalOf(this.bounds) || 1;
    this.fields = new FieldGraph(this);
    this.warnings = this.fields.warnings;
    this.sources = this.fields.sources;
    this.dividedByTurning = this.fields.dividedByTurning;
    this.probeSpacing = model.backgroundField ? this.diagonal / PROBES_PER_DIAGONAL : Infinity;
  }

  atPoint(point: ModelPoint): number {
    const own = this.model.options.sizeFromPoints
      ? (this.ownSize(point) ?? this.diagonal * DEFAULT_POINT_SIZE)
      : NO_SIZE;
    return this.fromFields(point, own);
  }

  /** The size that a point would have if `own` were all that it asked for. */
  fromFields(point: ModelPoint, own = NO_SIZE): number {
    const site: Site = { dimension: 0, tag: point.tag };
    const field = asFunction(this.fields.background(site))(point.x, point.y);
    return this.checked(Math.min(own, field), site, point.x, point.y);
  }

  alongCurve(curve: ModelCurve): (parameter: number) => number {
    const { shape } = curve;
    const site: Site = { dimension: 1, tag: curve.tag };
    const field = asFunction(this.fields.background(site));
    const [first, last] = this.endSizes(curve);
    const perTurn = shape.kind === "line" ? 0 : this.model.options.sizeFromCurvature;
    return (parameter) => {
      const { x, y } = shape.pointAt(parameter);
      let size = Math.min((1 - parameter) * first + parameter * last, field(x, y));
      if (perTurn > 0)
        size = Math.min(size, (2 * Math.PI) / (perTurn * curvatureAt(shape, parameter)));
      return this.checked(size, site, x, y);
    };
  }

  inSurface(surface: ModelSurface): SizeFunction | number {
    const site: Site = { dimension: 2, tag: surface.tag };
    const field = this.fields.background(site);
    if (typeof field === "function") return (x, y) => this.checked(field(x, y), site, x, y);
    const { x, y } = surface.loops.at(0)?.curves.at(0)?.curve.start ?? { x: 0, y: 0 };
    return this.checked(field, site, x, y);
  }

  nodesOf(curve: ModelCurve): Vector[] {
    const parameters = divideCurve(curve, this, this.model.options);
    return Array.from(parameters, (parameter) => curve.shape.pointAt(parameter));
  }

  private endSizes({ start, end }: ModelCurve): [number, number] {
    if (!this.model.options.sizeFromPoints) return [NO_SIZE, NO_SIZE];
    const first = this.ownSize(start);
    const last = this.ownSize(end);
    const missing = (first ?? last) === undefined ? this.diagonal * DEFAULT_POINT_SIZE : NO_SIZE;
    return [first ?? missing, last ?? missing];
  }

  /** As in Gmsh, a size of zero is no size. */
  private ownSize({ size, tag, origin }: ModelPoint): number | undefined {
    if (size === undefined || size === 0 || size >= NO_SIZE) return undefined;
    if (size > 0 || Math.max(size, this.model.options.sizeMin) > 0) return size;
    const message = `Point ${tag} has the size ${brief(size)}, but sizes must be positive.`;
    throw new DiagnosticError(
      diagnostic("bad-size", origin.range, message, { frame: origin.frame }),
    );
  }

  private checked(wanted: number, site: Site, x: number, y: number): number {
    const { sizeMin, sizeMax, sizeFactor } = this.model.options;
    const size = Math.min(Math.max(Math.min(wanted, this.diagonal), sizeMin), sizeMax) * sizeFactor;
    if (size > 0 && size < Infinity) return size;
    throw this.badSize(wanted, site, { x, y });
  }

  private badSize(wanted: number, site: Site, place: Vector): DiagnosticError {
    const { backgroundField } = this.model;
    const where = `(${brief(place.x)}, ${brief(place.y)})`;
    if (wanted > 0 || !backgroundField) {
      const message = `The size options leave no usable size at ${where}.`;
      return badOption(
        this.model,
        this.model.optionRanges.sizeFactor ? "sizeFactor" : "sizeMin",
        message,
      );
    }
    const { tag, range } = this.fields.blame(backgroundField, site, place.x, place.y);
    const what = Number.isNaN(wanted) ? "is not a number" : `gives the size ${brief(wanted)}`;
    const message = `Field ${tag} ${what} at ${where}. Sizes must be positive throughout the domain.`;
    return new DiagnosticError(diagnostic("bad-size", range, message, { marks: [place] }));
  }
}

function requirePositive(model: Model, option: "sizeFactor" | "sizeMax", name: string): void {
  const value = model.options[option];
  if (!(value > 0))
    throw badOption(model, option, `${name} is ${brief(value)}, but it must be positive.`);
}

function badOption(model: Model, option: keyof Model["options"], message: string): DiagnosticError {
  const range = model.optionRanges[option] ?? { file: model.files[0], start: 0, end: 0 };
  return new DiagnosticError(diagnostic("bad-size", range, message));
}

function* extremePoints(model: Model): Iterable<Vector> {
  yield* model.points.values();
  for (const { shape } of model.curves.values()) {
    if (shape.kind === "line") continue;
    const { minX, minY, maxX, maxY } = curveBounds(shape);
    yield { x: minX, y: minY };
    yield { x: maxX, y: maxY };
  }
}
