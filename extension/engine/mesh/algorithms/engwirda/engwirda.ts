/**
 * Engwirda's frontal-Delaunay refinement, as in Fan (2017), chapter 3.
 *
 * The worst-shaped bad triangle whose shortest edge already has about the right size is refined
 * first, so the mesh grows as a front. Its new vertex is the nearest to that edge of three: the
 * circumcentre, the shape-optimal vertex and the size-optimal vertex.
 *
 * Segments are split as in Ruppert's algorithm, whose guarantee and exceptions hold here too.
 */
import { lengthOf } from "../../triangulation/bisector";
import { next, previous, triangleOf } from "../../triangulation/topology";
import type { Job, SurfaceTask } from "../algorithm";
import type { Background } from "../common/background";
import { meanSize } from "../refinement/inserter";
import { shapeOptimalHeight, shapeQuality, sizeOptimalHeight } from "../refinement/off-centres";
import { GOOD, refine, type Rules } from "../refinement/refine";

/** The longest that an edge of the front, or a good triangle's mean edge, may be, in sizes. */
const LONGEST = 1.5;
/** Added to a quality, puts a triangle with no front edge after all that have one. */
const NOT_FRONTAL = 2;

export function engwirda(job: Job): void {
  refine(job, rules);
}

function rules({ mesh, options }: SurfaceTask, background: Background): Rules {
  const shapeOptimal = shapeOptimalHeight(options.minimumAngle);
  const isFrontal = (edge: number): boolean =>
    lengthOf(mesh, edge) < LONGEST * meanSizeOnEdge(edge);
  const meanSizeOnEdge = (edge: number): number =>
    (mesh.sizes[mesh.origins[edge]] + mesh.sizes[mesh.destination(edge)]) / 2;
  const isLarge = (edge: number): boolean =>
    lengthOf(mesh, edge) + lengthOf(mesh, next(edge)) + lengthOf(mesh, previous(edge)) >
    3 * LONGEST * meanSize(mesh, triangleOf(edge));
  return {
    priority(edge, centreHeight, isThin) {
      if (!isThin && !isLarge(edge)) return GOOD;
      return shapeQuality(centreHeight) + (isFrontal(edge) ? 0 : NOT_FRONTAL);
    },
    height(edge, centreHeight) {
      // Such a triangle is reached only when the front has stalled; its centre starts a new one.
      if (!isFrontal(edge)) return centreHeight;
      return sizeOptimalHeight(mesh, background, edge, Math.min(centreHeight, shapeOptimal));
    },
  };
}
