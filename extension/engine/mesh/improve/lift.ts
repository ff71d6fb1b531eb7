/** The last step: the angle energy weighs all angles, but a mesh is judged by its smallest. */
import FlatQueue from "flatqueue";
import { firstEdge, NONE, triangleOf } from "../triangulation/topology";
import type { Triangulation } from "../triangulation/triangulation";
import { leastSine, sineOf } from "./classic/least-sine";
import { SineOptimiser } from "./classic/sine-optimiser";

/** A right-angled corner allows no more. */
const ENOUGH = sineOf(45);
/** As a share of the sine, about a hundredth of a degree. */
const TOLERANCE = 2e-4;

/** Raises the smallest angle, then the next, until one will not rise or `steps` are spent. */
export function liftSmallestAngles(mesh: Triangulation, steps: number): void {
  const queue = new FlatQueue<number>();
  const enqueue = (triangle: number): void => {
    const sine = leastSineOf(mesh, triangle);
    if (sine < ENOUGH) queue.push(triangle, sine);
  };
  for (let triangle = 0; triangle < mesh.triangleSlots; triangle++) {
    if (mesh.isLive(triangle)) enqueue(triangle);
  }
  const optimiser = new SineOptimiser(ENOUGH, 0, TOLERANCE);
  for (let step = 0; step < steps && queue.length > 0;) {
    const queuedSine = queue.peekValue();
    const triangle = queue.pop() ?? NONE;
    if (leastSineOf(mesh, triangle) !== queuedSine) continue;
    step++;
    const corners = mesh.origins.subarray(firstEdge(triangle), firstEdge(triangle) + 3);
    const moved = corners.find((corner) => mesh.isFree(corner) && optimiser.move(mesh, corner));
    if (moved === undefined) return;
    let spoke = mesh.leaving[moved];
    do {
      enqueue(triangleOf(spoke));
      spoke = mesh.rotate(spoke);
    } while (spoke !== mesh.leaving[moved]);
  }
}

function leastSineOf({ coordinates, origins }: Triangulation, triangle: number): number {
  const edge = firstEdge(triangle);
  return leastSine(coordinates, origins[edge], origins[edge + 1], origins[edge + 2]);
}
