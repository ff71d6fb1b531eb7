import { measureTriangles, type Mesh } from "../../extension/engine";
import { placesOf } from "./support";

/** The nodes of the curves that meet another at less than 60 degrees. */
function nodesOfSharpCurves({ coordinates, curves }: Mesh) {
  const headings = new Map<number, { angle: number; nodes: Uint32Array }[]>();
  for (const { nodes } of curves) {
    nodes.forEach((node, at) => {
      for (const other of [nodes[at - 1], nodes[at + 1]].filter((each) => each !== undefined)) {
        const [x, y] = [0, 1].map(
          (axis) => coordinates[2 * other + axis] - coordinates[2 * node + axis],
        );
        headings.set(node, [...(headings.get(node) ?? []), { angle: Math.atan2(y, x), nodes }]);
      }
    });
  }
  const sharp = [...headings.values()].flatMap((around) =>
    around.filter((one) =>
      around.some((other) => other !== one && Math.cos(one.angle - other.angle) > 0.5),
    ),
  );
  return new Set(sharp.flatMap(({ nodes }) => [...nodes]));
}

/** A segment shorter than this share of the largest coordinate is not split, because of rounding. */
const UNSPLIT = 2e-13;

function isAtRoundingLimit(places: number[][], reach: number) {
  return places.some(([x, y], at) => {
    const [nextX, nextY] = places[(at + 1) % 3];
    return Math.hypot(nextX - x, nextY - y) < UNSPLIT * reach;
  });
}

/** The triangles with an angle below the bound that no sharp corner or rounding excuses, as text. */
export function thinAwayFromCorners(mesh: Mesh, degrees: number) {
  const excused = nodesOfSharpCurves(mesh);
  const reach = mesh.coordinates.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return [...measureTriangles(mesh, "smallestAngle")].flatMap((angle, triangle) => {
    if (angle >= degrees - 1e-4) return [];
    const corners = [...mesh.triangles.subarray(3 * triangle, 3 * triangle + 3)];
    if (corners.filter((node) => excused.has(node)).length >= 2) return [];
    const places = placesOf(mesh, corners);
    if (isAtRoundingLimit(places, reach)) return [];
    return [`${angle} degrees at ${places.map((place) => place.join(" ")).join(", ")}`];
  });
}
