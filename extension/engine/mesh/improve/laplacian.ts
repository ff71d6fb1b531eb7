import { next, previous } from "../triangulation/topology";
import type { Triangulation } from "../triangulation/triangulation";

/**
 * One sweep of guarded Laplacian smoothing: each free vertex moves towards the mean of its
 * neighbours, unless that would make its triangles worse on the whole.
 */
export function smoothLaplacian(mesh: Triangulation, relaxation = 1): void {
  const { coordinates, origins, twins, leaving } = mesh;
  for (let vertex = 0; vertex < mesh.vertexCount; vertex++) {
    if (!mesh.isFree(vertex)) continue;
    const x = coordinates[2 * vertex];
    const y = coordinates[2 * vertex + 1];
    const first = leaving[vertex];
    let [dx, dy, degree, spoke] = [0, 0, 0, first];
    do {
      const neighbour = origins[next(spoke)];
      dx += coordinates[2 * neighbour] - x;
      dy += coordinates[2 * neighbour + 1] - y;
      degree++;
      spoke = twins[previous(spoke)];
    } while (spoke !== first);
    const before = distortion(mesh, vertex);
    coordinates[2 * vertex] = x + (relaxation * dx) / degree;
    coordinates[2 * vertex + 1] = y + (relaxation * dy) / degree;
    if (distortion(mesh, vertex) < before) continue;
    coordinates[2 * vertex] = x;
    coordinates[2 * vertex + 1] = y;
  }
}

/** The sum of the cotangents of all angles around a vertex; infinite if a triangle is inverted. */
function distortion(
  { coordinates, origins, twins, leaving }: Triangulation,
  vertex: number,
): number {
  const x = coordinates[2 * vertex];
  const y = coordinates[2 * vertex + 1];
  let sum = 0;
  let spoke = leaving[vertex];
  do {
    const a = origins[next(spoke)];
    const b = origins[previous(spoke)];
    const ax = coordinates[2 * a] - x;
    const ay = coordinates[2 * a + 1] - y;
    const bx = coordinates[2 * b] - x;
    const by = coordinates[2 * b + 1] - y;
    const squares = ax * (ax - bx) + ay * (ay - by) + bx * bx + by * by;
    const doubleArea = ax * by - ay * bx;
    if (doubleArea <= 1e-12 * squares) return Infinity;
    sum += squares / doubleArea;
    spoke = twins[previous(spoke)];
  } while (spoke !== leaving[vertex]);
  return sum;
}
