import type { Affine, Vector } from "../../geometry";
import type { Plane } from "../../model";
import type { StoredPoint } from "./store";
import type { Position, Transform } from "./transform";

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

/** The coordinate plane that holds most of the points, and those that lie off it. */
export function findPlane(points: readonly StoredPoint[]): { plane: Plane; strays: StoredPoint[] } {
  const tolerance =
    FLATNESS * Math.hypot(extent(points, "x"), extent(points, "y"), extent(points, "z"));
  const fit = (axes: Plane["axes"]): { plane: Plane; strays: StoredPoint[] } => {
    const axis = NORMAL_AXES[axes];
    const offset =
      Float64Array.from(points, (point) => point[axis])
        .sort()
        .at((points.length - 1) >> 1) ?? 0;
    const strays = points.filter((point) => Math.abs(point[axis] - offset) > tolerance);
    return { plane: { axes, offset }, strays };
  };
  const usual = fit("xy");
  if (usual.strays.length === 0) return usual;
  return [fit("xz"), fit("yz")].reduce(
    (best, other) => (other.strays.length < best.strays.length ? other : best),
    usual,
  );
}

function extent(points: readonly Position[], axis: keyof Position): number {
  let [least, greatest] = [Infinity, -Infinity];
  for (const point of points) {
    least = Math.min(least, point[axis]);
    greatest = Math.max(greatest, point[axis]);
  }
  return Math.max(0, greatest - least);
}
