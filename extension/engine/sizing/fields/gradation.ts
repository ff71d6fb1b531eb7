import { BoxIndex, boundsOfPoints, type Curve, regionOf, ringsOf } from "../../geometry";
import { boundaryCurves, savedSurfaces } from "../../model";
import type { SizeFunction } from "../sizing";
import { outlineOf } from "../sources/source";
import { steepPlaces } from "../sources/steep-places";
import { traceSizes } from "../sources/trace";
import { envelopeOf, type SizedPoint, type SizedSegment } from "../spatial/envelope";
import type { FieldContext } from "./context";
import { asFunction, derive, type Field, type FieldType, type Measure } from "./field";
import { slopeOf } from "./graded";

const PROBES_PER_DIAGONAL = 128;

/** The largest size that lies under another field and grows no faster than 1/G. */
export const gradation: FieldType = {
  sizeOptions: [],
  passesInputs: true,
  compile(context) {
    const slope = slopeOf(context);
    const input = context.input("InField");
    let limit: Measure | undefined;
    let isSampling = false;
    const limited = derive([input], ([scalar]) => {
      const sizeAt = asFunction(scalar);
      return (x, y) => {
        const size = sizeAt(x, y);
        return limit && size > 0 ? Math.min(size, limit(x, y, size)) : size;
      };
    });
    return (site) => {
      // An input that reads the divided curves comes back here while it is being sampled.
      if (!limit && !isSampling) {
        isSampling = true;
        limit = envelopeOf(new FineSpots(context, input).find(slope), slope);
      }
      return limited(site);
    };
  },
};

/** Samples a field wherever its sizes might have to spread from, within the domain alone. */
class FineSpots {
  private readonly surfaces;

  constructor(
    private readonly context: FieldContext,
    private readonly input: Field,
  ) {
    this.surfaces = new BoxIndex(
      savedSurfaces(context.model).map((surface) => {
        const region = regionOf(surface.loops.flatMap(ringsOf));
        const sizeAt = asFunction(input({ dimension: 2, tag: surface.tag }));
        return { ...region.bounds, surface, region, sizeAt };
      }),
    );
  }

  find(slope: number): SizedSegment[] {
    const { bounds, sources, diagonal } = this.context;
    const inDomain: SizeFunction = (x, y) => this.inDomain(x, y);
    const onSources = sources.flatMap((source): SizedSegment[] =>
      source.kind === "point"
        ? [dotAt(source.point, inDomain)]
        : this.trace(outlineOf(source), inDomain),
    );
    const isUseful = ([start, end]: SizedSegment): boolean =>
      start.size < diagonal || end.size < diagonal;
    const nearSources = envelopeOf(onSources.filter(isUseful), 1);
    const steep = steepPlaces(bounds, inDomain, slope, (x, y) => 2 * nearSources(x, y));
    return [...onSources, ...this.onEntities(), ...steep.map((at) => [at, at] as const)].filter(
      (segment) => isUseful(segment) && !segment.some(({ size }) => Number.isNaN(size)),
    );
  }

  /** A field can give a curve or a point a size that it does not give the surface. */
  private onEntities(): SizedSegment[] {
    const sizeOn = (dimension: 0 | 1, tag: number, inSurface: SizeFunction): SizeFunction => {
      const own = asFunction(this.input({ dimension, tag }));
      return (x, y) => this.usable(Math.min(own(x, y), inSurface(x, y)));
    };
    return this.surfaces.items.flatMap(({ surface, sizeAt }) => {
      const curves = [...boundaryCurves(surface), ...surface.embeddedCurves];
      const ends = curves.flatMap(({ start, end }) => [start, end]);
      const points = [...new Set([...ends, ...surface.embeddedPoints])];
      return [
        ...curves.flatMap(({ shape, tag }) => this.trace(shape, sizeOn(1, tag, sizeAt))),
        ...points.map((point) => dotAt(point, sizeOn(0, point.tag, sizeAt))),
      ];
    });
  }

  private trace(shape: Curve, sizeAt: SizeFunction): SizedSegment[] {
    const { diagonal } = this.context;
    const along = (parameter: number): number => {
      const { x, y } = shape.pointAt(parameter);
      return sizeAt(x, y) || diagonal;
    };
    return traceSizes(shape, along, { longest: () => diagonal / PROBES_PER_DIAGONAL });
  }

  private inDomain(x: number, y: number): number {
    const place = { x, y };
    const { surfaces } = this;
    const holder = surfaces.near(boundsOfPoints([place])).find((s) => s.region.contains(place));
    return holder ? this.usable(holder.sizeAt(x, y)) : NaN;
  }

  /** A bad size does not spread; it is reported where the mesher meets it. */
  private usable(size: number): number {
    const { model, diagonal } = this.context;
    const bounded = Math.min(Math.max(size, model.options.sizeMin), diagonal);
    return bounded > 0 ? bounded : NaN;
  }
}

function dotAt({ x, y }: Omit<SizedPoint, "size">, sizeAt: SizeFunction): SizedSegment {
  const point = { x, y, size: sizeAt(x, y) };
  return [point, point];
}
