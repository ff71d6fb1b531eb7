/** The four sides of a transfinite surface, as Gmsh finds them from its corners. */
import { endOf, type Ring, ringsOf, startOf } from "../../../geometry";
import type { ModelCurve, ModelPoint, ModelSurface, OrientedCurve } from "../../../model";

/** The sides in turn from the first corner. With three corners, the last side has no curves. */
export type Frame = readonly [Ring, Ring, Ring, Ring];

/** The surface's frame, or why it has none. */
export function frameOf(
  surface: ModelSurface,
  segmentCount: (curve: ModelCurve) => number,
): Frame | string {
  const rings = surface.loops.flatMap(ringsOf);
  if (rings.length !== 1) return "it has a hole or several parts";
  if (surface.embeddedCurves.length + surface.embeddedPoints.length > 0) {
    return "it has embedded points or curves";
  }
  const named = surface.transfinite?.corners ?? [];
  const corners = named.length > 0 ? named : implicitCorners(surface, rings[0]);
  if (corners.length !== 3 && corners.length !== 4) {
    return `it has ${corners.length} corners; name three or four, as in Transfinite Surface{${surface.tag}} = {1, 2, 3, 4}`;
  }
  const stray = corners.find((corner) => !rings[0].some((step) => startOf(step) === corner));
  if (stray) return `its corner, point ${stray.tag}, is not an end of one of its curves`;
  if (new Set(corners).size < corners.length) return "one of its corners is named twice";

  const [bottom, right, top, left = []] = sidesOf(rings[0], corners);
  const nodeCount = (side: Ring): number =>
    side.reduce((sum, { curve }) => sum + segmentCount(curve), 1);
  const opposites = [[bottom, top], ...(left.length > 0 ? [[right, left]] : [])];
  const unequal = opposites.find(([one, other]) => nodeCount(one) !== nodeCount(other));
  if (!unequal) return [bottom, right, top, left];
  const [one, other] = unequal.map(
    (side) =>
      `${nodeCount(side)} on ${side.map(({ curve }) => `curve ${curve.tag}`).join(" and ")}`,
  );
  return `opposite sides need equally many nodes, and there are ${one} but ${other}`;
}

/** Every curve end, from the start of the first curve whatever its sign. */
function implicitCorners(surface: ModelSurface, ring: Ring): ModelPoint[] {
  const ends = ring.map(startOf);
  const first = Math.max(0, ends.indexOf(surface.loops[0].curves[0].curve.start));
  return [...ends.slice(first), ...ends.slice(0, first)];
}

/** Cuts the ring at its corners, leaving the first towards the second. */
function sidesOf(ring: Ring, corners: readonly ModelPoint[]): Ring[] {
  const first = ring.findIndex((step) => startOf(step) === corners[0]);
  const sides: OrientedCurve[][] = [];
  for (const step of [...ring.slice(first), ...ring.slice(0, first)]) {
    if (corners.includes(startOf(step))) sides.push([]);
    sides[sides.length - 1].push(step);
  }
  if (endOf(sides[0][sides[0].length - 1]) === corners[1]) return sides;
  return sides
    .reverse()
    .map((side) => side.reverse().map(({ curve, reversed }) => ({ curve, reversed: !reversed })));
}
