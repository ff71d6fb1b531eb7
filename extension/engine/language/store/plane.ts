import type { Affine, Vector } from "../../geometry";
import type { Plane } from "../../model";
import { Box } from "./box";
import { IDENTITY, times, type Position, type Transform } from "./transform";

const NORMAL_AXES = { xy: "z", xz: "y", yz: "x" } as const;
/** How far from the plane a point may lie, as a share of the model's size. */
const FLATNESS = 1e-8;

export function normalAxis({ axes }: Plane): keyof Position {
  return NORMAL_AXES[axes];
}

export function project({ axes }: Plane, { x, y, z }: Position): Vector {
  return axes === "xy" ? { x, y } : { x: axes === "xz" ? x : y, y: z };
}

/** What a transform does to the plane z = 0, as seen in `plane`. */
export function projectPlacement(plane: Plane, placement: Transform): Affine {
  const [x, y, shift] = [placement.x, placement.y, placement.shift].map((column) =>
    project(plane, column),
  );
  return { xx: x.x, yx: x.y, xy: y.x, yy: y.y, dx: shift.x, dy: shift.y };
}

/** Takes the plane z = 0 on to `plane`. */
export function placementOf({ axes, offset }: Plane): Transform {
  const { x, y, z } = IDENTITY;
  const normal = IDENTITY[NORMAL_AXES[axes]];
  return {
    x: axes === "yz" ? y : x,
    y: axes === "xy" ? y : z,
    z: normal,
    shift: times(normal, offset),
  };
}

export interface PlaneFit<Item> {
  readonly plane: Plane;
  readonly strays: Item[];
  /** Whether any position lies in the plane, to the same tolerance. */
  readonly holds: (position: Position) => boolean;
}

/** The coordinate plane that holds most of the points, and those that lie off it. */
export function findPlane<Item extends Position>(points: readonly Item[]): PlaneFit<Item> {
  const box = new Box().include(points);
  const tolerance = FLATNESS * box.diagonal;
  const fit = (axes: Plane["axes"]): PlaneFit<Item> => {
    const axis = NORMAL_AXES[axes];
    const offset =
      box.least[axis] === box.greatest[axis] ? box.least[axis] : medianOf(points, axis);
    const holds = (position: Position): boolean => Math.abs(position[axis] - offset) <= tolerance;
    // A turn by Pi leaves rounding where there was a zero.
    const plane = { axes, offset: Math.abs(offset) <= 1e-6 * tolerance ? 0 : offset };
    return { plane, strays: points.filter((point) => !holds(point)), holds };
  };
  const usual = fit("xy");
  if (usual.strays.length === 0) return usual;
  return [fit("xz"), fit("yz")].reduce(
    (best, other) => (other.strays.length < best.strays.length ? other : best),
    usual,
  );
}

function medianOf(points: readonly Position[], axis: keyof Position): number {
  const sorted = Float64Array.from(points, (point) => point[axis]).sort();
  return sorted.at((points.length - 1) >> 1) ?? 0;
}
