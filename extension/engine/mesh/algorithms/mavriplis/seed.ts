import { firstEdge } from "../../triangulation/topology";
import type { Triangulation } from "../../triangulation/triangulation";
import type { Background } from "../common/background";

/** How many sizes high a triangle must be to take a seed. Its centroid is a third of that from any side. */
const LEAST_HEIGHT = 3.6;
const TURNS = [0, 1, 2].map((third) => (2 * Math.PI * third) / 3);

/**
 * A coarse front can step over a fine spot. If this triangle covers one, adds the corners of a small
 * equilateral triangle about its centroid, and returns them. Nothing else is near that circumcircle.
 */
export function seedIn(
  mesh: Triangulation,
  background: Background,
  triangle: number,
): number[] | undefined {
  const { coordinates, origins } = mesh;
  const a = origins[firstEdge(triangle)];
  const b = origins[firstEdge(triangle) + 1];
  const c = origins[firstEdge(triangle) + 2];
  const bx = coordinates[2 * b] - coordinates[2 * a];
  const by = coordinates[2 * b + 1] - coordinates[2 * a + 1];
  const cx = coordinates[2 * c] - coordinates[2 * a];
  const cy = coordinates[2 * c + 1] - coordinates[2 * a + 1];
  const x = coordinates[2 * a] + (bx + cx) / 3;
  const y = coordinates[2 * a + 1] + (by + cy) / 3;
  const size = background.sizeAt(x, y, Infinity);
  const longest = Math.max(bx * bx + by * by, cx * cx + cy * cy, mesh.squaredDistance(b, c));
  if (!(bx * cy - by * cx > LEAST_HEIGHT * size * Math.sqrt(longest))) return undefined;
  const radius = size / Math.sqrt(3);
  return TURNS.map((turn) => {
    const vertex = mesh.addVertex(x + radius * Math.cos(turn), y + radius * Math.sin(turn));
    mesh.sizes[vertex] = size;
    return vertex;
  });
}
