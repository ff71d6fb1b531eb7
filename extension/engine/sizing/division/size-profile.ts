import { distance, isStraightBetweenBreaks, norm, type Vector } from "../../geometry";
import type { ModelCurve } from "../../model";
import type { ProbedSizing } from "../create-sizing";
import { requireWithinLimit, vanishingSize } from "./faults";

/** Between neighbouring samples, both the parameter and the size are linear in arc length. */
export interface SizeSample {
  readonly parameter: number;
  /** Arc length from the curve's start. */
  readonly length: number;
  readonly size: number;
}

interface Probe {
  readonly parameter: number;
  readonly point: Vector;
  readonly size: number;
}

/** How far the size may stray from linear, as a share of itself. */
const SIZE_TOLERANCE = 2e-3;
/** How far the parameter may stray from linear, in segments. */
const POSITION_TOLERANCE = 1e-2;
/** How much longer than its chord a piece may be, as a share. */
const FLATNESS_TOLERANCE = 2e-3;
/** A piece that holds less than this share of a segment is left whole, even across a jump. */
const NEGLIGIBLE_SEGMENTS = 1e-3;
/** As splits outrun this number, ever larger pieces count as negligible, so that noise ends. */
const SPLIT_BUDGET = 20_000;
const MOST_PROBED_PIECES = 64;
const GOLDEN_SECTION = (3 - Math.sqrt(5)) / 2;
const SMALLEST_STEP = 1e-15;
const SMALLEST_RELATIVE_SIZE = 1e-13;

/** Samples the size along a curve, by halving each piece until it is as good as linear. */
export function sizeProfile(curve: ModelCurve, sizing: ProbedSizing): SizeSample[] {
  const samples = new ProfileSampler(curve, sizing).sample();
  const { length } = samples[samples.length - 1];
  const vanishing = samples.find(({ size }) => size < SMALLEST_RELATIVE_SIZE * length);
  if (vanishing) throw vanishingSize(curve, curve.origin, vanishing.parameter);
  return samples;
}

/** The integral of one over the size between two samples. */
export function segmentsBetween(from: SizeSample, to: SizeSample): number {
  const growth = (to.size - from.size) / from.size;
  const atFirstSize = (to.length - from.length) / from.size;
  return growth === 0 ? atFirstSize : (atFirstSize * Math.log1p(growth)) / growth;
}

export function segmentsAlong(samples: readonly SizeSample[]): number {
  let total = 0;
  for (let at = 1; at < samples.length; at++)
    total += segmentsBetween(samples[at - 1], samples[at]);
  return total;
}

class ProfileSampler {
  private readonly samples: SizeSample[] = [];
  private readonly sizeAt: (parameter: number) => number;
  /** Set where the curve moves at one speed, which makes lengths exact. */
  private readonly speed: number | undefined;
  private length = 0;
  private segmentsSoFar = 0;
  private splitCount = 0;

  constructor(
    private readonly curve: ModelCurve,
    private readonly sizing: ProbedSizing,
  ) {
    const { shape } = curve;
    this.sizeAt = sizing.alongCurve(curve);
    if (shape.kind === "line" || shape.kind === "circle") this.speed = norm(shape.derivativeAt(0));
  }

  sample(): SizeSample[] {
    const { breaks } = this.curve.shape;
    let from = this.probe(0);
    this.keepEnd(0, this.sizing.atPoint(this.curve.start), from.size);
    this.keep(from, 0);
    for (let span = 1; span < breaks.length; span++) {
      const start = from.parameter;
      const end = this.probe(breaks[span]);
      const pieceCount = this.firstPieceCount(from, end);
      for (let piece = 1; piece <= pieceCount; piece++) {
        const parameter = start + (piece / pieceCount) * (end.parameter - start);
        const to = piece === pieceCount ? end : this.probe(parameter);
        this.refine(from, to);
        from = to;
      }
    }
    this.keepEnd(1, this.sizing.atPoint(this.curve.end), from.size);
    return this.samples;
  }

  private firstPieceCount(from: Probe, to: Probe): number {
    const { shape } = this.curve;
    const most = Math.ceil(MOST_PROBED_PIECES * (to.parameter - from.parameter));
    if (!isStraightBetweenBreaks(shape)) return Math.max(2, most);
    const wanted = Math.ceil(this.chord(from, to) / (this.sizing.probeSpacing ?? 0));
    return Math.min(wanted, most) || 1;
  }

  private refine(from: Probe, to: Probe): void {
    const middle = this.probe((from.parameter + to.parameter) / 2);
    const first = this.chord(from, middle);
    const second = this.chord(middle, to);
    const length = first + second;
    const bulge = this.speed === undefined ? length - this.chord(from, to) : 0;
    const least = Math.min(from.size, middle.size, to.size);
    const isLinear =
      Math.abs(middle.size - (from.size + to.size) / 2) <= SIZE_TOLERANCE * least &&
      Math.abs(first - second) <= 2 * POSITION_TOLERANCE * least &&
      bulge <= FLATNESS_TOLERANCE * length &&
      this.strayOffCentre(from, to) <= SIZE_TOLERANCE * least;
    const negligible = NEGLIGIBLE_SEGMENTS * (1 + (this.splitCount / SPLIT_BUDGET) ** 2);
    if (!isLinear && length > negligible * least && to.parameter - from.parameter > SMALLEST_STEP) {
      this.splitCount++;
      this.refine(from, middle);
      this.refine(middle, to);
      return;
    }
    // Halving a chord makes up three quarters of what it fell short of the arc.
    this.keep(middle, first + bulge / 6);
    this.keep(to, second + bulge / 6);
    this.segmentsSoFar += length / Math.max(from.size, middle.size, to.size);
    requireWithinLimit(this.segmentsSoFar, this.curve);
  }

  /** Halving can fall in step with a rippling size, such as the distance to a curve's samples. */
  private strayOffCentre(from: Probe, to: Probe): number {
    const size = this.sizeAt(from.parameter + GOLDEN_SECTION * (to.parameter - from.parameter));
    return Math.abs(size - (from.size + GOLDEN_SECTION * (to.size - from.size)));
  }

  private probe(parameter: number): Probe {
    return { parameter, point: this.curve.shape.pointAt(parameter), size: this.sizeAt(parameter) };
  }

  private chord(from: Probe, to: Probe): number {
    if (this.speed === undefined) return distance(from.point, to.point);
    return this.speed * (to.parameter - from.parameter);
  }

  private keep({ parameter, size }: Probe, advance: number): void {
    this.length = this.speed === undefined ? this.length + advance : this.speed * parameter;
    this.samples.push({ parameter, length: this.length, size });
  }

  /** An end point's smaller size holds at that point alone, until gradation spreads it. */
  private keepEnd(parameter: number, size: number, curveSize: number): void {
    if (size < curveSize) this.samples.push({ parameter, length: this.length, size });
  }
}
