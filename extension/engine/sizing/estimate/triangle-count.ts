import { type Bounds, curveLength, regionOf, ringsOf } from "../../geometry";
import { boundaryCurves, type Model, type ModelCurve, type ModelSurface } from "../../model";
import type { ModelSizing } from "../create-sizing";
import { ultimateMaster } from "../divide-curve";
import { fewestSegments } from "../division/fewest-segments";
import { prescribedFractions } from "../division/prescribed";
import { segmentsAlong, sizeProfile } from "../division/size-profile";
import { TRIANGLE_LIMIT } from "../sizing";
import { boundsOfRegion } from "../sources/source";
import { surfaceArea } from "./area";
import { integrateDensity } from "./density";

const UNIT_TRIANGLE_AREA = Math.sqrt(3) / 4;
/** The samples that a first look shares among all surfaces, and the fewest that each gets. */
const SHARED_SAMPLES = 1000;
const FEWEST_SAMPLES = 18;
/** How many times as many samples confirm a count that is too high. */
const CONFIRMATION = 30;

interface CurveEstimate {
  readonly length: number;
  readonly segmentCount: number;
  readonly longestSegment: number;
}

/** Estimates triangle counts without meshing. Where in doubt, it errs on the low side. */
export class TriangleEstimator {
  private readonly curves = new Map<ModelCurve, CurveEstimate>();
  private readonly budget: number;
  /** Regions to which a field gives sizes of their own. */
  private readonly spots: readonly Bounds[];

  constructor(
    private readonly model: Model,
    private readonly sizing: ModelSizing,
  ) {
    this.budget = Math.max(FEWEST_SAMPLES, SHARED_SAMPLES / model.surfaces.size);
    this.spots = sizing.sources.flatMap((source) =>
      source.kind === "box" || source.kind === "ball" ? [boundsOfRegion(source)] : [],
    );
  }

  /** Throws the DiagnosticError of any bad size that it comes upon. */
  estimate(surface: ModelSurface): number {
    const boundary = boundaryCurves(surface).map((curve) => this.alongCurve(curve));
    const curves = boundary.concat(surface.embeddedCurves.map((curve) => this.alongCurve(curve)));
    const embeddedSizes = surface.embeddedPoints.map((point) => this.sizing.atPoint(point));
    const onCurves = curves.reduce((sum, { segmentCount }) => sum + segmentCount, 0);
    if (surface.transfinite) {
      return boundary.length === 4 ? structuredCount(boundary) : onCurves;
    }
    const area = surfaceArea(surface);
    if (!area) return onCurves;

    const largest = this.model.options.extendFromBoundary
      ? [...curves.map(({ longestSegment }) => longestSegment), ...embeddedSizes].reduce((a, b) =>
          Math.max(a, b),
        )
      : Infinity;
    return Math.max(onCurves, this.inInterior(surface, area, largest));
  }

  private inInterior(surface: ModelSurface, area: number, largest: number): number {
    const size = this.sizing.inSurface(surface);
    const uniform = typeof size === "number" ? Math.min(size, largest) : largest;
    const atLeast = area / uniform ** 2 / UNIT_TRIANGLE_AREA;
    if (typeof size === "number") return atLeast;

    const region = regionOf(surface.loops.flatMap(ringsOf));
    const sizeAt = (x: number, y: number): number => Math.min(size(x, y), largest);
    const count = (window: Bounds, budget: number): number =>
      integrateDensity(region, area, window, sizeAt, budget) / UNIT_TRIANGLE_AREA;
    const confirmedCount = (window: Bounds, budget: number): number => {
      const first = count(window, budget);
      const isHigh = first > TRIANGLE_LIMIT / this.model.surfaces.size;
      return isHigh ? count(window, CONFIRMATION * budget) : first;
    };
    return this.spots.reduce(
      (most, spot) => Math.max(most, confirmedCount(spot, FEWEST_SAMPLES)),
      Math.max(atLeast, confirmedCount(region.bounds, this.budget)),
    );
  }

  private alongCurve(curve: ModelCurve): CurveEstimate {
    const { master } = ultimateMaster(curve);
    const estimate = this.curves.get(master) ?? this.measure(master);
    this.curves.set(master, estimate);
    return estimate;
  }

  private measure(curve: ModelCurve): CurveEstimate {
    const fractions = prescribedFractions(curve, this.model.options.subdivision);
    if (fractions) {
      const length = curveLength(curve.shape);
      const widest = fractions.reduce(
        (most, end, at) => (at > 0 ? Math.max(most, end - fractions[at - 1]) : 0),
        0,
      );
      return { length, segmentCount: fractions.length - 1, longestSegment: widest * length };
    }
    const samples = sizeProfile(curve, this.sizing);
    const { length } = samples[samples.length - 1];
    return {
      length,
      segmentCount: Math.max(fewestSegments(curve, this.model.options), segmentsAlong(samples)),
      longestSegment: samples.reduce((most, { size }) => Math.max(most, size), 0),
    };
  }
}

/** Opposite sides have equal counts, so in any order the least and the greatest span the grid. */
function structuredCount(sides: readonly CurveEstimate[]): number {
  const counts = sides.map(({ segmentCount }) => segmentCount);
  return 2 * Math.min(...counts) * Math.max(...counts);
}
