/**
 * Spreads sizes from sources by a Poisson solve on a quadtree (Mavriplis 1992, section 5). The paper
 * does not print its equation. Ours is ∇²S = Σ ψ (S − Sₙ) / rₙ², with S = Sₙ at each source and no
 * flux through the square's sides. It has no length of its own, keeps S between the sources' sizes,
 * and near a lone source gives S − Sₙ ∝ r^√ψ.
 */
import type { Quadtree } from "../spatial/quadtree";
import { WeightedMean, type WeightedPoint } from "../spatial/weighted-mean";
import { conjugateGradients } from "./conjugate-gradients";

/** The size at each node. A source's weight is its ψ. */
export function solvePoisson(tree: Quadtree, sources: readonly WeightedPoint[]): Float64Array {
  const pinned = pinSources(tree, sources);
  const { nodeCount, coordinates } = tree;
  const corners = Int32Array.from(tree.leaves.flatMap((leaf) => leaf.corners));
  const hanging = Int32Array.from(tree.hanging.flatMap(({ node, ends }) => [node, ...ends]));
  const areas = new Float64Array(nodeCount);
  const diagonal = new Float64Array(nodeCount);
  corners.forEach((node, at) => {
    areas[node] += tree.leaves[at >> 2].width ** 2 / 4;
    diagonal[node]++;
  });
  gather(hanging, areas);

  const sizes = new Float64Array(nodeCount);
  const pull = new Float64Array(nodeCount);
  const load = new Float64Array(nodeCount);
  const inverseDiagonal = new Float64Array(nodeCount);
  const mean = new WeightedMean(sources, 2);
  for (let node = 0; node < nodeCount; node++) {
    sizes[node] = pinned.get(node) ?? mean.meanAt(coordinates[2 * node], coordinates[2 * node + 1]);
    if (pinned.has(node) || areas[node] === 0) continue;
    pull[node] = areas[node] * mean.totalWeight;
    load[node] = pull[node] * sizes[node];
    inverseDiagonal[node] = 1 / (diagonal[node] + pull[node]);
  }

  const apply = (values: Float64Array, result: Float64Array): void => {
    spread(hanging, values);
    for (let node = 0; node < nodeCount; node++) result[node] = pull[node] * values[node];
    addOutflow(corners, values, result);
    gather(hanging, result);
  };
  const least = sources.reduce((low, { size }) => Math.min(low, size), Infinity);
  conjugateGradients({ apply, load, inverseDiagonal }, sizes, 1e-4 * least);
  const bounded = sizes.map((size) => Math.max(size, least));
  spread(hanging, bounded);
  return bounded;
}

/** The nodes that decide the size at each source, with the least size that claims them. */
function pinSources(tree: Quadtree, sources: readonly WeightedPoint[]): Map<number, number> {
  const pinned = new Map<number, number>();
  const pin = (node: number, size: number): void => {
    pinned.set(node, Math.min(size, pinned.get(node) ?? Infinity));
  };
  for (const { x, y, size } of sources) {
    for (const node of tree.leafAt(x, y).corners) pin(node, size);
  }
  for (const { node, ends } of [...tree.hanging].reverse()) {
    const size = pinned.get(node);
    if (size !== undefined) for (const end of ends) pin(end, size);
  }
  return pinned;
}

/** Minus the Laplacian, by finite volumes: each leaf conducts a half along each of its sides. */
function addOutflow(corners: Int32Array, values: Float64Array, result: Float64Array): void {
  for (let at = 0; at < corners.length; at += 4) {
    const rising = (values[corners[at]] + values[corners[at + 3]]) / 2;
    const falling = (values[corners[at + 1]] + values[corners[at + 2]]) / 2;
    result[corners[at]] += values[corners[at]] - falling;
    result[corners[at + 1]] += values[corners[at + 1]] - rising;
    result[corners[at + 2]] += values[corners[at + 2]] - rising;
    result[corners[at + 3]] += values[corners[at + 3]] - falling;
  }
}

/** Gives each hanging node the mean of its two ends, which keeps the blend continuous. */
function spread(hanging: Int32Array, values: Float64Array): void {
  for (let at = 0; at < hanging.length; at += 3)
    values[hanging[at]] = (values[hanging[at + 1]] + values[hanging[at + 2]]) / 2;
}

/** The transpose of `spread`: hands what each hanging node holds to its two ends. */
function gather(hanging: Int32Array, values: Float64Array): void {
  for (let at = hanging.length - 3; at >= 0; at -= 3) {
    values[hanging[at + 1]] += values[hanging[at]] / 2;
    values[hanging[at + 2]] += values[hanging[at]] / 2;
    values[hanging[at]] = 0;
  }
}
