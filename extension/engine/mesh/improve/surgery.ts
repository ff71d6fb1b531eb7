/**
 * Mends the worst triangles first. Around each, a few likely changes of connectivity are tried on a
 * copy, each followed by relaxation, and the one that leaves the least angle energy is kept.
 */
import FlatQueue from "flatqueue";
import type { IntegerList } from "../triangulation/arrays";
import { firstEdge, next, NONE } from "../triangulation/topology";
import type { Triangulation } from "../triangulation/triangulation";
import { triangleEnergy } from "./angle-energy";
import type { AngleSmoother } from "./angle-smoother";
import { applyMove, listMoves, type Move } from "./moves";
import { copyPatch, MOST_VERTICES, Patch, patchSizedTriangulation } from "./patch";
import { sweep } from "./sweep";

export interface SurgeryEffort {
  /** The most triangles to work on, and the moves to try at each. */
  readonly sites: number;
  readonly moves: number;
}

/** Triangles with less energy than this are left alone. */
const POOR = 1.5;
/** Moves that would leave the degrees this much less regular are never tried. */
const HOPELESS_COST = 12;
/** The rings of vertices that may give way to a move, and the sweeps that they get. */
const RINGS = 2;
const SWEEPS = 2;

/** Overwritten before each use. A model may have thousands of surfaces, so it is made only once. */
const SCRATCH = {
  copy: patchSizedTriangulation(),
  trial: patchSizedTriangulation(),
  best: patchSizedTriangulation(),
  active: new Uint8Array(MOST_VERTICES),
};

export class Surgeon {
  private readonly patch: Patch;
  private readonly queue = new FlatQueue<number>();
  private trial = SCRATCH.trial;
  private best = SCRATCH.best;

  constructor(
    private readonly mesh: Triangulation,
    private readonly smoother: AngleSmoother,
    private readonly effort: SurgeryEffort,
  ) {
    this.patch = new Patch(mesh, SCRATCH.copy);
  }

  run(candidates: IntegerList): void {
    const { mesh, queue, patch } = this;
    for (let at = 0; at < candidates.length; at++) this.enqueueIfPoor(candidates.items[at]);
    const hopeless = new Uint8Array(mesh.vertexCount + this.effort.sites);
    for (let sites = 0; sites < this.effort.sites && queue.length > 0;) {
      const queuedEnergy = -(queue.peekValue() ?? 0);
      const triangle = queue.pop() ?? NONE;
      if (!mesh.isLive(triangle) || this.energyOf(mesh, triangle) !== queuedEnergy) continue;
      const corners = mesh.origins.slice(firstEdge(triangle), firstEdge(triangle) + 3);
      if (hopeless[corners[0]] + hopeless[corners[1]] + hopeless[corners[2]] >= 3) continue;
      if (!patch.extract(triangle, RINGS)) continue;
      sites++;
      if (!this.operate(triangle)) for (const corner of corners) hopeless[corner]++;
      for (let at = 0; at < patch.triangles.length; at++) {
        if (patch.triangles.items[at] !== NONE) this.enqueueIfPoor(patch.triangles.items[at]);
      }
    }
  }

  private enqueueIfPoor(triangle: number): void {
    if (!this.mesh.isLive(triangle)) return;
    const energy = this.energyOf(this.mesh, triangle);
    if (energy > POOR) this.queue.push(triangle, -energy);
  }

  /** Puts the best outcome into the mesh. False if that was relaxation alone. */
  private operate(triangle: number): boolean {
    const { patch } = this;
    this.settle(patch.copy);
    copyPatch(patch.copy, this.best);
    let least = this.settle(this.best);
    let changed = false;
    for (const { kind, edge } of this.likelyMoves(triangle)) {
      copyPatch(patch.copy, this.trial);
      if (!applyMove(this.trial, kind, patch.localEdge(edge))) continue;
      if (this.totalEnergy(this.trial) === Infinity) continue;
      const energy = this.settle(this.trial);
      if (!(energy < least)) continue;
      [this.trial, this.best, least, changed] = [this.best, this.trial, energy, true];
    }
    patch.replaceWith(this.best);
    return changed;
  }

  private likelyMoves(triangle: number): Move[] {
    const { mesh } = this;
    const moves: Move[] = [];
    const listed: number[] = [];
    const list = (spoke: number): void => {
      if (mesh.twins[spoke] < 0) return;
      listMoves(mesh, spoke, moves, !listed.includes(mesh.twins[spoke]));
      listed.push(spoke);
    };
    for (let edge = firstEdge(triangle); (edge & 3) < 3; edge++) {
      let spoke = edge;
      do {
        list(spoke);
        spoke = mesh.rotate(spoke);
      } while (spoke >= 0 && spoke !== edge && listed.length < 40);
      if (spoke >= 0) continue;
      for (spoke = edge; mesh.twins[spoke] >= 0 && listed.length < 40;) {
        spoke = next(mesh.twins[spoke]);
        list(spoke);
      }
    }
    return moves
      .filter(({ cost }) => cost < HOPELESS_COST)
      .sort((first, second) => first.cost - second.cost)
      .slice(0, this.effort.moves);
  }

  /** Relaxes a patch and returns its energy. */
  private settle(patch: Triangulation): number {
    sweep(patch, this.smoother, SCRATCH.active.fill(1), SWEEPS);
    return this.totalEnergy(patch);
  }

  private totalEnergy(patch: Triangulation): number {
    let total = 0;
    for (let triangle = 0; triangle < patch.triangleSlots; triangle++) {
      if (patch.isLive(triangle)) total += this.energyOf(patch, triangle);
    }
    return total;
  }

  private energyOf(mesh: Triangulation, triangle: number): number {
    return triangleEnergy(mesh, triangle, this.smoother.weights);
  }
}
