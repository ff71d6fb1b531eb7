import type { ModelCurve, ModelLoop, ModelPoint, OrientedCurve } from "../model";
import type { Curve } from "./curve";
import { sweptArea } from "./measures";
import { pinnedCurve } from "./pinned-curve";
import { Region } from "./region";
import { distance, norm } from "./vector";

/** Curves that each start where the last one ended, and come back without visiting a point twice. */
export type Ring = readonly OrientedCurve[];

export interface Chaining {
  readonly rings: Ring[];
  /** False if some curves belong to no ring. */
  readonly closed: boolean;
}

export function startOf({ curve, reversed }: OrientedCurve): ModelPoint {
  return reversed ? curve.end : curve.start;
}

export function endOf({ curve, reversed }: OrientedCurve): ModelPoint {
  return reversed ? curve.start : curve.end;
}

/** The loop's closed rings. OpenCASCADE turns curves to fit; the built-in factory obeys their signs. */
export function ringsOf(loop: ModelLoop): Ring[] {
  return chainLoop(loop).rings;
}

export function chainLoop(loop: ModelLoop): Chaining {
  return chainCurves(loop.curves, loop.factory === "opencascade");
}

/**
 * Walks from curve to curve, in the order written where there is a choice, and cuts off a ring each
 * time the walk returns to a point. A curve that is walked out and straight back encloses nothing.
 */
export function chainCurves(curves: readonly OrientedCurve[], mayTurn: boolean): Chaining {
  const unused = new UnusedCurves(curves, mayTurn);
  const rings: Ring[] = [];
  let closed = true;
  for (let seed = 0; seed < curves.length; seed++) {
    let step = unused.take(seed);
    if (!step) continue;
    const path: OrientedCurve[] = [];
    const departures = new Map<ModelPoint, number>();
    while (step) {
      departures.set(startOf(step), path.length);
      path.push(step);
      const arrival = endOf(step);
      const earlier = departures.get(arrival);
      if (earlier !== undefined) {
        const ring = path.splice(earlier);
        for (const member of ring) departures.delete(startOf(member));
        if (ring.length !== 2 || ring[0].curve !== ring[1].curve) rings.push(ring);
      }
      step = path.length > 0 ? unused.takeLeaving(arrival) : undefined;
    }
    if (path.length > 0) closed = false;
  }
  return { rings, closed };
}

class UnusedCurves {
  private readonly taken: Uint8Array;
  private latest = 0;
  /** Built only if the written order fails. Each list has its earliest position last. */
  private positionsByPoint: Map<ModelPoint, number[]> | undefined;

  constructor(
    private readonly curves: readonly OrientedCurve[],
    private readonly mayTurn: boolean,
  ) {
    this.taken = new Uint8Array(curves.length);
  }

  take(position: number): OrientedCurve | undefined {
    if (this.taken[position] !== 0) return undefined;
    this.taken[position] = 1;
    this.latest = position;
    return this.curves[position];
  }

  takeLeaving(point: ModelPoint): OrientedCurve | undefined {
    const next = this.latest + 1;
    const follows = this.taken[next] === 0 && this.exitsOf(this.curves[next]).includes(point);
    const step = this.take(follows ? next : this.earliestLeaving(point));
    return !step || startOf(step) === point ? step : { ...step, reversed: !step.reversed };
  }

  private exitsOf(step: OrientedCurve): ModelPoint[] {
    return this.mayTurn ? [startOf(step), endOf(step)] : [startOf(step)];
  }

  private earliestLeaving(point: ModelPoint): number {
    this.positionsByPoint ??= this.groupByExit();
    const positions = this.positionsByPoint.get(point) ?? [];
    while (this.taken[positions.at(-1) ?? -1] === 1) positions.pop();
    return positions.at(-1) ?? -1;
  }

  private groupByExit(): Map<ModelPoint, number[]> {
    const groups = new Map<ModelPoint, number[]>();
    for (let position = this.curves.length - 1; position >= 0; position--) {
      for (const point of this.exitsOf(this.curves[position])) {
        const group = groups.get(point);
        if (group) group.push(position);
        else groups.set(point, [position]);
      }
    }
    return groups;
  }
}

const joinedShapes = new WeakMap<ModelCurve, Curve>();

/**
 * The curve's shape, ending exactly on its end points. Rounding, or an arc's unequal radii, would
 * otherwise leave gaps and small crossings at the corners of a ring.
 */
export function joinedShape(curve: ModelCurve): Curve {
  const { shape, start, end } = curve;
  if (shape.kind === "line") return pinnedCurve(shape, start, end);
  let joined = joinedShapes.get(curve);
  if (!joined) {
    // A closed B-spline does not pass through the point that stands for its ends.
    const seam = shape.pointAt(0);
    const adrift = start === end && distance(seam, start) > 1e-7 * norm(shape.derivativeAt(0));
    joined = adrift ? pinnedCurve(shape, seam, seam) : pinnedCurve(shape, start, end);
    joinedShapes.set(curve, joined);
  }
  return joined;
}

/** The area inside the true curves: positive if the ring runs counter-clockwise. */
export function ringArea(ring: Ring): number {
  const origin = startOf(ring[0]);
  return ring.reduce(
    (area, { curve, reversed }) =>
      area + (reversed ? -1 : 1) * sweptArea(joinedShape(curve), origin),
    0,
  );
}

export function regionOf(rings: readonly Ring[]): Region {
  return new Region(rings.flatMap((ring) => ring.map(({ curve }) => joinedShape(curve))));
}
