import {
  type Bounds,
  BoxIndex,
  joinedShape,
  type Region,
  regionOf,
  type Ring,
  startOf,
  type Vector,
} from "../../geometry";
import type { ModelCurve, ModelLoop, ModelPoint } from "../../model";

/** A ring of a surface, and how it lies among the surface's other rings. */
export class NestedRing {
  /** Whether any other ring encloses it. */
  enclosed = false;
  /** A ring that it repeats, or passes in and out of at points they share. */
  conflict:
    { readonly other: NestedRing; readonly repeats: boolean; readonly point: Vector } | undefined;
  private cachedRegion: Region | undefined;
  private cachedMembers: Set<ModelCurve | ModelPoint> | undefined;

  constructor(
    readonly loop: ModelLoop,
    readonly ring: Ring,
  ) {}

  get region(): Region {
    return (this.cachedRegion ??= regionOf([this.ring]));
  }

  /** Rings that do not clash can change sides only at a shared point, so a few probes decide. */
  compareWith(other: NestedRing): void {
    const probes = this.ring
      .filter((step, index) => index === 0 || other.members.has(startOf(step)))
      .filter(({ curve }) => !other.members.has(curve))
      .map(({ curve }) => probeOn(curve));
    const inside = probes.filter((probe) => other.region.contains(probe));
    if (probes.length === 0) {
      this.conflict ??= { other, repeats: true, point: startOf(this.ring[0]) };
    } else if (inside.length === probes.length) {
      this.enclosed = true;
    } else if (inside.length > 0) {
      this.conflict ??= { other, repeats: false, point: inside[0] };
    }
  }

  private get members(): Set<ModelCurve | ModelPoint> {
    if (this.cachedMembers) return this.cachedMembers;
    this.cachedMembers = new Set();
    for (const step of this.ring) this.cachedMembers.add(step.curve).add(startOf(step));
    return this.cachedMembers;
  }
}

export function nestRings(
  loops: readonly { readonly loop: ModelLoop; readonly rings: readonly Ring[] }[],
): NestedRing[] {
  const nested = loops.flatMap(({ loop, rings }) =>
    rings.map((ring) => new NestedRing(loop, ring)),
  );
  if (nested.length < 2) return nested;
  const boxes = nested.map((ring) => ({ ...ring.region.bounds, ring }));
  const index = new BoxIndex(boxes);
  for (const box of boxes) {
    // The smaller ring does the probing, or an outer ring would be walked once for each hole.
    for (const other of index.near(box)) {
      if (other !== box && breadthOf(other) >= breadthOf(box)) box.ring.compareWith(other.ring);
    }
  }
  return nested;
}

/** The first loop with a ring that nothing encloses: Gmsh lets a hole be listed before it. */
export function outerLoopOf(rings: readonly NestedRing[]): ModelLoop | undefined {
  return rings.find(({ enclosed }) => !enclosed)?.loop;
}

/** A point of the curve that is off its middle, which is where other curves like to touch it. */
export function probeOn(curve: ModelCurve): Vector {
  return joinedShape(curve).pointAt(Math.SQRT2 - 1);
}

function breadthOf({ minX, minY, maxX, maxY }: Bounds): number {
  return maxX - minX + (maxY - minY);
}
