/** The improvement that each paper applies to its mesh. Pinned vertices stay put. */
import { copyInto } from "../../triangulation/copy";
import { restoreDelaunay } from "../../triangulation/delaunay";
import type { Triangulation } from "../../triangulation/triangulation";
import { type Smoother, sweep } from "../sweep";
import { swapToUniformDegree } from "./degree-swaps";
import { LaplacianSmoother } from "./laplacian-smoother";
import { countThinTriangles, sineOf } from "./least-sine";
import { SineOptimiser } from "./sine-optimiser";

const SWEEPS = 3;
/** Vertices with a smaller angle than this after Laplacian smoothing are worth optimising. */
const POOR = sineOf(45);
/** Plain Laplacian smoothing can fold a mesh, so it is left unguarded only above this sine. */
const PLAIN = sineOf(40);

/** Fan, section 2.2. No step adds to the triangles with an angle below `minimumAngle`. */
export function improveAsFan(mesh: Triangulation, minimumAngle: number): void {
  const bound = sineOf(minimumAngle);
  swapToUniformDegree(mesh, bound);
  smooth(mesh, new LaplacianSmoother(1, bound), SWEEPS);
  restoreDelaunay(mesh);
  smooth(mesh, new SineOptimiser(POOR, bound), 2);
  restoreDelaunay(mesh);
}

/** Kucwaj's last step. He swaps no edge after it, so the mesh need not stay Delaunay. */
export function improveAsKucwaj(mesh: Triangulation): void {
  smooth(mesh, new LaplacianSmoother(PLAIN, 0), SWEEPS);
}

/** Mavriplis, section 5: smoothing, then swaps that make the mesh Delaunay again. */
export function improveAsMavriplis(mesh: Triangulation): void {
  improveAsKucwaj(mesh);
  restoreDelaunay(mesh);
}

/** Runs an improver that knows no bound, and undoes its work if more triangles then break it. */
export function keepingBound(
  mesh: Triangulation,
  minimumAngle: number,
  improver: () => void,
): void {
  const bound = sineOf(minimumAngle);
  const before = copyInto(mesh);
  const allowed = countThinTriangles(mesh, bound);
  improver();
  if (countThinTriangles(mesh, bound) <= allowed) return;
  smooth(mesh, new SineOptimiser(bound, bound), SWEEPS);
  restoreDelaunay(mesh);
  if (countThinTriangles(mesh, bound) > allowed) copyInto(before, mesh);
}

function smooth(mesh: Triangulation, smoother: Smoother, sweeps: number): void {
  sweep(mesh, smoother, new Uint8Array(mesh.vertexCount).fill(1), sweeps);
}
