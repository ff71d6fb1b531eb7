import { boundsOfPoints, type Chaining, chainLoop, diagonalOf } from "../geometry";
import {
  boundaryCurves,
  type Model,
  type ModelCurve,
  type ModelLoop,
  type ModelSurface,
} from "../model";
import { type Clash, findClashes } from "./clashes";
import { type NestedRing, nestRings } from "./nesting";

export interface LoopFacts extends Chaining {
  readonly loop: ModelLoop;
  readonly surfaces: ModelSurface[];
  /** Among its own curves. */
  clashes: readonly Clash[];
}

export interface SurfaceFacts {
  readonly surface: ModelSurface;
  /** Between curves that no one loop holds both of. */
  readonly clashes: readonly Clash[];
  /** Absent if a loop is open or any curves clash, since inside and outside then mean nothing. */
  readonly rings: readonly NestedRing[] | undefined;
}

/** What the checks need to know of a model's geometry, worked out once. */
export interface Survey {
  readonly model: Model;
  /** The diagonal of the box around the model's points. */
  readonly extent: number;
  readonly loops: readonly LoopFacts[];
  readonly surfaces: readonly SurfaceFacts[];
}

export function surveyModel(model: Model): Survey {
  const loops = new Map<ModelLoop, LoopFacts>();
  const factsOf = (loop: ModelLoop): LoopFacts => {
    const facts = loops.get(loop) ?? { loop, ...chainLoop(loop), surfaces: [], clashes: [] };
    loops.set(loop, facts);
    return facts;
  };
  const surfaces = Array.from(model.surfaces.values(), (surface) =>
    surveySurface(surface, surface.loops.map(factsOf)),
  );
  for (const loop of model.loops.values()) {
    if (loops.has(loop)) continue;
    const facts = factsOf(loop);
    if (facts.closed) facts.clashes = findClashes([...curvesOf(loop)]);
  }
  const extent = diagonalOf(boundsOfPoints(model.points.values()));
  return { model, extent, loops: [...loops.values()], surfaces };
}

/** One search over all of a surface's curves serves its loops too. */
function surveySurface(surface: ModelSurface, loops: readonly LoopFacts[]): SurfaceFacts {
  for (const facts of loops) facts.surfaces.push(surface);
  if (!loops.every(({ closed }) => closed)) return { surface, clashes: [], rings: undefined };
  const all = findClashes([...new Set(boundaryCurves(surface).concat(surface.embeddedCurves))]);
  if (all.length === 0) return { surface, clashes: [], rings: nestRings(loops) };
  const betweenLoops = new Set(all);
  for (const facts of loops) {
    const curves = curvesOf(facts.loop);
    const own = all.filter(({ first, second }) => curves.has(first) && curves.has(second));
    if (own.length > facts.clashes.length) facts.clashes = own;
    for (const clash of own) betweenLoops.delete(clash);
  }
  return { surface, clashes: [...betweenLoops], rings: undefined };
}

export function curvesOf(loop: ModelLoop): Set<ModelCurve> {
  return new Set(loop.curves.map(({ curve }) => curve));
}
