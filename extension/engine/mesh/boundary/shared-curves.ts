/** Splits chords while surfaces are being filled, in every surface and periodic copy at once. */
import { diagnostic, DiagnosticError } from "../../diagnostic";
import { distance, joinedShape, type Vector } from "../../geometry";
import type { ModelCurve, ModelSurface } from "../../model";
import { ultimateMaster } from "../../sizing/divide-curve";
import { NONE } from "../triangulation/topology";
import { carryOver, type Divisions } from "./divisions";
import { type Chord, curvesOf } from "./outline";

/** A stretch of a curve between neighbouring nodes. */
export interface Span {
  readonly curve: ModelCurve;
  readonly start: number;
  readonly end: number;
  /** The span runs against its periodic master. */
  readonly mirrored: boolean;
  /** The spans that split together, this one included. Empty if it must stay whole. */
  readonly kin: Span[];
  readonly sides: { readonly surface: SplitSurface; readonly segment: number }[];
}

/** A surface whose segments follow spans. */
export interface SplitSurface {
  /** The parameter at which a segment is best split, unless it is too short for that. */
  cutFor(segment: number): number | undefined;
  /** Another segment that this one would cross if it went through the place, or NONE. */
  obstacle(segment: number, place: Vector): number;
  /** Makes room for a split. False if there is none to be had. */
  prepare(segment: number, place: Vector): boolean;
  /** Returns the new segment, which goes on from the place. */
  split(segment: number, place: Vector, node: number): number;
  readonly spans: Span[];
}

interface Cut {
  readonly span: Span;
  readonly parameter: number;
  readonly place: Vector;
}

/** How long a chain of chords, each in the way of the last, is followed. */
const LONGEST_CHAIN = 8;
/** A gap a millionth as wide as it is long would take millions. */
const SPLIT_LIMIT = 250_000;

export class SharedCurves {
  /** Each curve's first spans, under their starts. */
  private readonly spans = new Map<ModelCurve, Map<number, Span>>();
  private readonly added = new Map<ModelCurve, Map<number, number>>();
  private splitCount = 0;

  constructor(
    surfaces: readonly ModelSurface[],
    private readonly divisions: Divisions,
  ) {
    const families = new Map<ModelCurve, Span[][]>();
    for (const curve of new Set(surfaces.flatMap(curvesOf))) this.addSpans(curve, families);
    const structured = new Set(surfaces.filter(({ transfinite }) => transfinite).flatMap(curvesOf));
    const byEnds = new Map<number, Span>();
    for (const [curve, spans] of this.spans) {
      const { transfinite, layers } = ultimateMaster(curve).master;
      const isFixed = structured.has(curve) || (transfinite ?? layers) !== undefined;
      const nodes = divisions.of(curve).nodes.map((node) => divisions.resolve(node));
      [...spans.values()].forEach((span, at) => {
        const ends = [nodes[at], nodes[at + 1]];
        const key = Math.min(...ends) * divisions.nodeCount + Math.max(...ends);
        // Curves that run along each other share one segment, which cannot follow both.
        const double = byEnds.get(key);
        if (double) keepWhole(double);
        if (double ?? isFixed) keepWhole(span);
        byEnds.set(key, span);
      });
    }
  }

  /** The span of an outline's chord, which `segment` of `surface` follows from now on. */
  join({ curve, start }: Chord, surface: SplitSurface, segment: number): Span {
    const span = this.spans.get(curve)?.get(start);
    if (!span) throw new Error(`A chord of curve ${curve.tag} is not in its division.`);
    span.sides.push({ surface, segment });
    return span;
  }

  /** Splits a segment's span, or first a curved one in its way. False if it must stay whole. */
  split(asking: SplitSurface, asked: number, chain = 0): boolean {
    const span = asking.spans[asked];
    const parameter = span.kin.length > 0 ? asking.cutFor(asked) : undefined;
    if (parameter === undefined) return false;
    const cuts = span.kin.map((member) => cutOf(member, span, parameter));
    for (const { span: member, parameter: at, place } of cuts) {
      if (!(at > member.start && at < member.end)) return keepWhole(span);
      for (const { surface, segment } of member.sides) {
        const obstacle = surface.obstacle(segment, place);
        if (obstacle === NONE) continue;
        const other = surface.spans[obstacle];
        const mayYield = other.curve.shape.kind !== "line" && chain < LONGEST_CHAIN;
        return (mayYield && this.split(surface, obstacle, chain + 1)) || keepWhole(span);
      }
    }
    const isReady = ({ span: { sides }, place }: Cut): boolean =>
      sides.every(({ surface, segment }) => surface.prepare(segment, place));
    if (!cuts.every(isReady)) return keepWhole(span);
    const halves: Span[][] = [[], []];
    for (const cut of cuts) this.cut(cut, halves);
    return true;
  }

  /** Enters the new nodes in the divisions. */
  finish(): void {
    for (const [curve, nodes] of this.added) this.divisions.enter(curve, nodes);
  }

  private addSpans(curve: ModelCurve, families: Map<ModelCurve, Span[][]>): void {
    const { parameters } = this.divisions.of(curve);
    const { master, reversed: mirrored } = ultimateMaster(curve);
    const ends = parameters.slice(1);
    const kins = families.get(master) ?? ends.map((): Span[] => []);
    families.set(master, kins);
    const spans = ends.map((end, at) => {
      const kin = kins[mirrored ? ends.length - 1 - at : at];
      const span = { curve, start: parameters[at], end, mirrored, kin, sides: [] };
      kin.push(span);
      return span;
    });
    this.spans.set(curve, new Map(spans.map((span) => [span.start, span])));
  }

  private cut({ span, parameter, place }: Cut, halves: Span[][]): void {
    if (++this.splitCount > SPLIT_LIMIT) throw tooManySplits(span.curve, place);
    const node = this.divisions.addNode(place.x, place.y);
    const added = this.added.get(span.curve) ?? new Map<number, number>();
    this.added.set(span.curve, added.set(parameter, node));
    const first: Span = { ...span, end: parameter, kin: halves[span.mirrored ? 1 : 0], sides: [] };
    const last: Span = { ...span, start: parameter, kin: halves[span.mirrored ? 0 : 1], sides: [] };
    first.kin.push(first);
    last.kin.push(last);
    for (const { surface, segment } of span.sides) {
      const onward = surface.split(segment, place, node);
      surface.spans[segment] = first;
      surface.spans[onward] = last;
      first.sides.push({ surface, segment });
      last.sides.push({ surface, segment: onward });
    }
  }
}

/** The parameter in a span at a distance from the end with the parameter `from`. */
export function parameterAtDistance(span: Span, from: number, wanted: number): number {
  const shape = joinedShape(span.curve);
  const origin = shape.pointAt(from);
  let [near, far] = [from, from === span.start ? span.end : span.start];
  for (let step = 0; step < 40; step++) {
    const middle = (near + far) / 2;
    if (distance(shape.pointAt(middle), origin) < wanted) near = middle;
    else far = middle;
  }
  return far;
}

/** Where `member` is cut when its kin `span` is cut at a parameter. */
function cutOf(member: Span, span: Span, at: number): Cut {
  const mirrored = member.mirrored !== span.mirrored;
  const parameter = member === span ? at : carryOver([at], span.curve, member.curve, mirrored)[0];
  return { span: member, parameter, place: joinedShape(member.curve).pointAt(parameter) };
}

function tooManySplits({ tag, origin }: ModelCurve, place: Vector): DiagnosticError {
  const message =
    `Curve ${tag} runs so close to another that the angle bound would take more than ` +
    `${SPLIT_LIMIT.toLocaleString("en")} further nodes on curves. Lower Mesh.MinimumAngle, or choose ` +
    "a Mesh.Method that leaves curves whole, such as frontal.";
  return new DiagnosticError(
    diagnostic("limit-exceeded", origin.range, message, { frame: origin.frame, marks: [place] }),
  );
}

function keepWhole({ kin }: Span): false {
  kin.length = 0;
  return false;
}
