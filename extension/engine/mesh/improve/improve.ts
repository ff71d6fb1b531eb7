import type { OptimizeLevel } from "../../options";
import { restoreDelaunay } from "../triangulation/delaunay";
import type { Triangulation } from "../triangulation/triangulation";
import { smoothLaplacian } from "./laplacian";
import { relaxActive } from "./relax-active";
import { Relaxer } from "./relaxer";
import { Surgeon } from "./surgery";

/** Smooths, swaps and mends. Pinned vertices stay put, and the result is constrained Delaunay. */
export function improve(mesh: Triangulation, level: OptimizeLevel): void {
  if (level === "none") return;
  const effort = level === "best" ? 8 : 1;
  smoothLaplacian(mesh);
  smoothLaplacian(mesh);
  restoreDelaunay(mesh);
  const relaxer = new Relaxer({ extreme: 300, band: 0.1 });
  relaxActive(mesh, relaxer, { poor: 0.15, worthwhile: 0.02 / effort, sweeps: 3 * effort });
  const sites = effort * Math.ceil(30 + mesh.triangleCount / 300);
  new Surgeon(mesh, relaxer, { poor: 0.5, sites, moves: 3, rings: 2, sweeps: 2 }).run();
  restoreDelaunay(mesh);
}
