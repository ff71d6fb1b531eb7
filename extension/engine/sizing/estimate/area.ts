import { chainLoop, ringArea } from "../../geometry";
import type { ModelSurface } from "../../model";

/** The area of the largest ring less that of the others; undefined if a loop does not close. */
export function surfaceArea(surface: ModelSurface): number | undefined {
  const chainings = surface.loops.map(chainLoop);
  if (chainings.some(({ closed }) => !closed)) return undefined;
  const areas = chainings.flatMap(({ rings }) => rings.map((ring) => Math.abs(ringArea(ring))));
  const [outer = 0, ...holes] = areas.sort((first, second) => second - first);
  return Math.max(
    0,
    holes.reduce((rest, hole) => rest - hole, outer),
  );
}
