/** The parts of a surface's outline that local feature size is measured between. */
import {
  type Bounds,
  boundsOfPoints,
  BoxIndex,
  type Curve,
  distance,
  distanceToSegment,
  isStraightBetweenBreaks,
  toleranceFor,
  unionOfBounds,
  type Vector,
} from "../../geometry";
import { boundaryCurves, type ModelSurface } from "../../model";
import { TURNING_STEP, turningOf } from "../division/turning";

/** So cut, a curve that comes back near itself is seen to do so. */
const MOST_TURN = Math.PI / 2;

/** A point, a straight leg, or a stretch of a curve that turns by a right angle at most. */
export interface Feature {
  readonly start: Vector;
  readonly end: Vector;
  /** Absent on a point. */
  readonly stretch?: { readonly shape: Curve; readonly parameters: readonly number[] };
  /** The points among the features that lie on this one. */
  readonly junctions: Feature[];
}

interface Chord extends Bounds {
  readonly feature: Feature;
  readonly start: Vector;
  readonly end: Vector;
}

export class Features {
  /** The stretches, and the embedded points. */
  readonly sized: readonly Feature[];
  private readonly index: BoxIndex<Chord>;

  constructor(surface: ModelSurface) {
    const curves = new Set([...boundaryCurves(surface), ...surface.embeddedCurves]);
    const stretches = [...curves].flatMap(({ shape }) => stretchesOf(shape));
    const embedded = surface.embeddedPoints.map(pointFeature);
    const ends = stretches.flatMap(({ start, end }) => [start, end]);
    const distinctEnds = new Map(ends.map((end) => [`${end.x} ${end.y}`, end]));
    const points = [...embedded, ...[...distinctEnds.values()].map(pointFeature)];
    this.sized = [...stretches, ...embedded];
    this.index = new BoxIndex([...stretches, ...points].flatMap(chordsOf));
    // An arc may miss its end point by the digits that the file gave.
    const tolerance = 100 * toleranceFor(unionOfBounds(this.index.items));
    for (const point of points) this.join(point, tolerance);
  }

  /** The distance from a place on a feature to the nearest that does not touch it, up to `limit`. */
  clearance(own: Feature, place: Vector, limit: number, guess = limit): number {
    const box = boundsOfPoints([place]);
    for (let reach = Math.min(guess, limit); ; reach = Math.min(2 * reach, limit)) {
      let least = reach;
      for (const at of this.index.search(box, reach)) {
        const { feature, start, end } = this.index.items[at];
        const gap = distanceToSegment(place, start, end);
        if (gap < least && !feature.junctions.some((point) => own.junctions.includes(point)))
          least = gap;
      }
      if (least < reach || reach === limit) return least;
    }
  }

  private join(point: Feature, tolerance: number): void {
    for (const chord of this.index.near(boundsOfPoints([point.start]), tolerance)) {
      const { feature, start, end } = chord;
      const isOn = distanceToSegment(point.start, start, end) <= tolerance + bulgeOf(chord);
      if (isOn && !feature.junctions.includes(point)) feature.junctions.push(point);
    }
  }
}

function pointFeature(point: Vector): Feature {
  return { start: point, end: point, junctions: [] };
}

function stretchesOf(shape: Curve): Feature[] {
  const { breaks } = shape;
  const parts = isStraightBetweenBreaks(shape)
    ? breaks.slice(1).map((end, leg) => [breaks[leg], end])
    : byEqualTurning(shape);
  return parts.map((parameters) => ({
    start: shape.pointAt(parameters[0]),
    end: shape.pointAt(parameters[parameters.length - 1]),
    stretch: { shape, parameters },
    junctions: [],
  }));
}

function byEqualTurning(shape: Curve): number[][] {
  const { parameters, turns } = turningOf(shape);
  const total = turns[turns.length - 1];
  const share = total / Math.ceil(total / MOST_TURN - 1e-3);
  const parts = [[0]];
  for (let row = 1; row < parameters.length; row++) {
    parts[parts.length - 1].push(parameters[row]);
    const isFull = turns[row] >= (parts.length - 1e-3) * share;
    if (isFull && total - turns[row] > share / 2) parts.push([parameters[row]]);
  }
  return parts;
}

function chordsOf(feature: Feature): Chord[] {
  const { stretch } = feature;
  const places = stretch?.parameters.map((at) => stretch.shape.pointAt(at)) ?? [
    feature.start,
    feature.end,
  ];
  return places.slice(1).map((end, at) => {
    const start = places[at];
    const { minX, minY, maxX, maxY } = boundsOfPoints([start, end]);
    return { feature, start, end, minX, minY, maxX, maxY };
  });
}

/** How far the true curve can lie from a chord. */
function bulgeOf({ feature: { stretch }, start, end }: Chord): number {
  const isCurved = stretch && !isStraightBetweenBreaks(stretch.shape);
  return isCurved ? (distance(start, end) * TURNING_STEP) / 4 : 0;
}
