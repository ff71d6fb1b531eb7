/**
 * If two surfaces overlap, some stretch of the boundary of one has both of them on the same side.
 * That can change only where boundaries meet, so it is enough to probe beside each ring once, and
 * beside each stretch between such meetings.
 */
import {
  add,
  boundsOfPoints,
  type BoxIndex,
  diagonalOf,
  joinedShape,
  norm,
  scale,
  startOf,
  toleranceFor,
  type Vector,
} from "../../geometry";
import type { ModelCurve, ModelPoint, ModelSurface } from "../../model";
import type { Clash } from "./clashes";
import type { Patch } from "./domain";

/** For each surface, the earlier ones that it overlaps, with a point in both. */
export type Overlaps = ReadonlyMap<ModelSurface, ReadonlyMap<ModelSurface, Vector>>;

/** An overlap thinner than this share of a surface's size is rounding in the file's coordinates. */
const THINNEST_OVERLAP = 1e-6;
const MOST_HITS = 50_000;

export function findOverlaps(
  index: BoxIndex<Patch>,
  meetings: readonly Clash[],
): { overlaps: Overlaps; isComplete: boolean } {
  const patches = index.items;
  const overlaps = new Map<ModelSurface, Map<ModelSurface, Vector>>();
  const cuts = findCuts(patches, meetings);
  let hits = 0;
  for (const [position, patch] of patches.entries()) {
    for (const probe of probesOf(patch, cuts)) {
      const near = index.search(boundsOfPoints([probe])).filter((other) => other !== position);
      const covering = near.filter((other) => patches[other].region.contains(probe));
      if (covering.length === 0 || !patch.region.contains(probe)) continue;
      for (const other of covering) {
        const earlier = patches[Math.min(other, position)].surface;
        const later = patches[Math.max(other, position)].surface;
        const known = overlaps.get(later) ?? new Map<ModelSurface, Vector>();
        overlaps.set(later, known.set(earlier, known.get(earlier) ?? probe));
      }
      hits += covering.length;
      if (hits >= MOST_HITS) return { overlaps, isComplete: false };
    }
  }
  return { overlaps, isComplete: true };
}

/** The curves to probe beside, each with the parameters at which other surfaces meet it. */
function findCuts(
  patches: readonly Patch[],
  meetings: readonly Clash[],
): Map<ModelCurve, Set<number>> {
  const cuts = new Map<ModelCurve, Set<number>>();
  const cut = (curve: ModelCurve, [from, to]: readonly number[] = [0, 1]): void => {
    cuts.set(curve, (cuts.get(curve) ?? new Set([0, 1])).add(from).add(to));
  };
  for (const { first, second, onFirst, onSecond } of meetings) {
    cut(first, onFirst);
    cut(second, onSecond);
  }
  const steps = patches.flatMap(({ rings }) => rings.flat());
  const curvesAt = new Map<ModelPoint, number>();
  for (const { start, end } of new Set(steps.map(({ curve }) => curve))) {
    for (const point of [start, end]) curvesAt.set(point, (curvesAt.get(point) ?? 0) + 1);
  }
  // Boundaries also meet at the points that they share.
  for (const step of steps) if ((curvesAt.get(startOf(step)) ?? 0) > 2) cut(step.curve);
  for (const { rings } of patches) for (const [{ curve }] of rings) cut(curve);
  return cuts;
}

/** Points just to either side of the stretches of the patch's boundary. */
function* probesOf(patch: Patch, cuts: ReadonlyMap<ModelCurve, Set<number>>): Generator<Vector> {
  const offset = THINNEST_OVERLAP * diagonalOf(patch) + toleranceFor(patch);
  for (const { curve } of patch.rings.flat()) {
    const parameters = cuts.get(curve);
    if (!parameters) continue;
    const sorted = [...parameters].sort((a, b) => a - b);
    const shape = joinedShape(curve);
    for (let index = 1; index < sorted.length; index++) {
      const middle = (sorted[index - 1] + sorted[index]) / 2;
      const tangent = shape.derivativeAt(middle);
      const normal = scale({ x: -tangent.y, y: tangent.x }, offset / norm(tangent));
      yield add(shape.pointAt(middle), normal);
      yield add(shape.pointAt(middle), scale(normal, -1));
    }
  }
}
