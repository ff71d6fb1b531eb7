/**
 * Ruppert's Delaunay refinement with Shewchuk's diametral lenses, as in Fan (2017), section 2.1.
 *
 * A triangle that is too large or too thin gets a vertex at its circumcentre, the large ones first.
 * If that would encroach on a segment, the segment is split on its true curve instead.
 *
 * No angle ends below `Mesh.MinimumAngle`, except across a corner where two curves meet at less than
 * 60 degrees, and beside a segment that must stay whole.
 */
import { lengthOf, sideAt } from "../../triangulation/bisector";
import { triangleOf } from "../../triangulation/topology";
import type { Job, SurfaceTask } from "../algorithm";
import { meanSize } from "../refinement/inserter";
import { shapeQuality } from "../refinement/off-centres";
import { GOOD, refine, type Rules } from "../refinement/refine";

/** Fan's length scale bounds a circumradius. At this share of a size, edges have about that size. */
const LENGTH_SCALE = 0.75;

export function ruppert(job: Job): void {
  refine(job, rules);
}

function rules({ mesh }: SurfaceTask): Rules {
  return {
    priority(edge, centreHeight, isThin) {
      const radius = lengthOf(mesh, edge) * sideAt(centreHeight);
      const lengthScale = LENGTH_SCALE * meanSize(mesh, triangleOf(edge));
      if (radius > lengthScale) return -radius / lengthScale;
      return isThin ? shapeQuality(centreHeight) : GOOD;
    },
    height: (_edge, centreHeight) => centreHeight,
  };
}
