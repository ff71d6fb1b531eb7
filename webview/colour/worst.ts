import FlatQueue from "flatqueue";
import { measureTriangles, type Mesh } from "../../extension/engine";
import type { Colouring } from "./colouring";

const RANKED_COUNT = 100;

/** The poorest triangles, worst first: by the colouring if it judges them, else by smallest angle. */
export function rankWorst(mesh: Mesh, colouring: Colouring | undefined): number[] {
  const poorness = colouring?.scale.facts.poorness;
  const scores = poorness
    ? colouring.values.map(poorness)
    : measureTriangles(mesh, "smallestAngle").map((angle) => -angle);
  const kept = new FlatQueue<number>();
  scores.forEach((score, triangle) => {
    if (kept.length === RANKED_COUNT && score <= (kept.peekValue() ?? score)) return;
    kept.push(triangle, score);
    if (kept.length > RANKED_COUNT) kept.pop();
  });
  return Array.from({ length: kept.length }, () => kept.pop() ?? 0).reverse();
}
