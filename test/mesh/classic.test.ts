/** Fan's smoothers and swaps, each on a few triangles. */
import { expect, test } from "vitest";
import { swapToUniformDegree } from "../../extension/engine/mesh/improve/classic/degree-swaps";
import { LaplacianSmoother } from "../../extension/engine/mesh/improve/classic/laplacian-smoother";
import { sineOf } from "../../extension/engine/mesh/improve/classic/least-sine";
import { SineOptimiser } from "../../extension/engine/mesh/improve/classic/sine-optimiser";
import { carve, triangulate } from "../../extension/engine/mesh/triangulation/constrained";
import { findEdge } from "../../extension/engine/mesh/triangulation/recover-segment";
import { NONE } from "../../extension/engine/mesh/triangulation/topology";

/** The free vertices come first. */
function patch(free: number[][], rim: number[][]) {
  const segments = rim.map((_, at) => ({
    from: free.length + at,
    to: free.length + ((at + 1) % rim.length),
    bounding: true,
  }));
  const mesh = carve(triangulate([...free, ...rim].flat(), segments));
  mesh.pinned.fill(0, 0, free.length);
  return mesh;
}

const corner = (step: number, radius = 1) =>
  [Math.cos, Math.sin].map((along) => radius * along((step * Math.PI) / 3));
const HEXAGON = [0, 1, 2, 3, 4, 5].map((step) => corner(step));

test("Laplacian smoothing centres a hexagon's vertex", () => {
  const mesh = patch([[0.3, -0.2]], HEXAGON);
  expect(new LaplacianSmoother(1, 0).move(mesh, 0)).toBe(true);
  expect(Math.hypot(mesh.coordinates[0], mesh.coordinates[1])).toBeCloseTo(0, 12);
});

test("Laplacian smoothing leaves a vertex whose neighbours' mean lies outside its star", () => {
  const mesh = patch(
    [[0, 0.5]],
    [
      [0, 1],
      [-1, -3],
      [0, 0],
      [1, -3],
    ],
  );
  expect(new LaplacianSmoother(sineOf(40), 0).move(mesh, 0)).toBe(false);
  expect([...mesh.coordinates.subarray(0, 2)]).toEqual([0, 0.5]);
});

test("optimising the least sine climbs to the hexagon's centre", () => {
  const mesh = patch([[0.5, -0.2]], HEXAGON);
  const optimiser = new SineOptimiser(1, 0);
  optimiser.move(mesh, 0);
  expect(optimiser.star.least).toBeGreaterThan(sineOf(59));
});

test("uniform-degree swapping restores a lattice, unless that would break the angle bound", () => {
  const rim = [0, 1, 2, 3, 4, 5].flatMap((step) => [
    corner(step, 2),
    corner(step + 0.5, Math.sqrt(3)),
  ]);
  const mesh = patch([[0, 0], ...HEXAGON], rim);
  mesh.flip(findEdge(mesh, 0, 1));
  swapToUniformDegree(mesh, sineOf(61));
  expect(findEdge(mesh, 0, 1)).toBe(NONE);
  swapToUniformDegree(mesh, sineOf(25.7));
  expect(findEdge(mesh, 0, 1)).not.toBe(NONE);
});
