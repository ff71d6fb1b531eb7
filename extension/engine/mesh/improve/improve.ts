import type { OptimizeLevel } from "../../options";
import { IntegerList } from "../triangulation/arrays";
import { restoreDelaunay } from "../triangulation/delaunay";
import { firstEdge } from "../triangulation/topology";
import type { Triangulation } from "../triangulation/triangulation";
import { type Penalty, triangleEnergy } from "./angle-energy";
import { AngleSmoother } from "./angle-smoother";
import { ConformalSmoother } from "./conformal-smoother";
import { liftSmallestAngles } from "./lift";
import { Surgeon } from "./surgery";
import { sweep } from "./sweep";

interface Effort {
  readonly weights: Penalty;
  /** Sweeps of the cheap smoother over every vertex, before the first swaps and again after. */
  readonly sweeps: number;
  /** How often to operate and then polish. */
  readonly rounds: number;
  /** Each round operates at one triangle in this many, and tries this many moves at each. */
  readonly trianglesPerSite: number;
  readonly moves: number;
  /** Polishing starts at triangles with more than `poor` energy, and spreads while it gains `worthwhile`. */
  readonly polish: { readonly poor: number; readonly worthwhile: number; readonly sweeps: number };
}

const EFFORTS: Record<Exclude<OptimizeLevel, "none">, Effort> = {
  standard: {
    weights: { extreme: 1500, band: 0.6 },
    sweeps: 2,
    rounds: 1,
    trianglesPerSite: 1500,
    moves: 3,
    polish: { poor: 1, worthwhile: 0.15, sweeps: 2 },
  },
  best: {
    weights: { extreme: 3000, band: 1.5 },
    sweeps: 4,
    rounds: 2,
    trianglesPerSite: 120,
    moves: 5,
    polish: { poor: 0.2, worthwhile: 0.02, sweeps: 6 },
  },
};

/** A small surface is nearly all boundary and needs more sites, which it gets while there are few. */
const EXTRA_SITES = { perSurface: 30, inAll: 600 };

/**
 * Smooths, swaps and mends one of a model's surfaces. Pinned vertices stay put, and the result is
 * constrained Delaunay.
 */
export function improve(mesh: Triangulation, level: OptimizeLevel, surfaceCount = 1): void {
  if (level === "none") return;
  const { weights, sweeps, rounds, trianglesPerSite, moves, polish } = EFFORTS[level];
  const active = new Uint8Array(mesh.vertexCount).fill(1);
  const smoother = new ConformalSmoother();
  sweep(mesh, smoother, active, sweeps);
  restoreDelaunay(mesh);
  sweep(mesh, smoother, active, sweeps);

  const extraSites = Math.min(EXTRA_SITES.perSurface, EXTRA_SITES.inAll / surfaceCount);
  const sites = Math.ceil(extraSites + mesh.triangleCount / trianglesPerSite);
  const polisher = new AngleSmoother(weights, polish.worthwhile);
  for (let round = 0; round < rounds; round++) {
    const poor = poorTriangles(mesh, weights, polish.poor);
    const poorCorners = new Uint8Array(mesh.vertexCount + sites);
    for (let at = 0; at < poor.length; at++) {
      const edge = firstEdge(poor.items[at]);
      for (let side = 0; side < 3; side++) poorCorners[mesh.origins[edge + side]] = 1;
    }
    new Surgeon(mesh, polisher, { sites, moves }).run(poor);
    sweep(mesh, polisher, poorCorners, polish.sweeps);
  }
  liftSmallestAngles(mesh, sites);
  restoreDelaunay(mesh);
}

function poorTriangles(mesh: Triangulation, weights: Penalty, poor: number): IntegerList {
  const triangles = new IntegerList();
  for (let triangle = 0; triangle < mesh.triangleSlots; triangle++) {
    if (mesh.isLive(triangle) && triangleEnergy(mesh, triangle, weights) > poor) {
      triangles.push(triangle);
    }
  }
  return triangles;
}
