import { boundsOfPoints, type Chaining, chainLoop, diagonalOf } from "../../geometry";
import {
  boundaryCurves,
  type Model,
  type ModelCurve,
  type ModelLoop,
  type ModelSurface,
} from "../../model";
import { groupBy } from "../group-by";
import type { Script } from "../script/script";
import { type Clash, findClashes, isAtAnEnd, restsAmong } from "./clashes";
import { isHairline } from "./hairlines";
import { type NestedRing, nestRings } from "./nesting";

export interface LoopFacts extends Chaining {
  readonly loop: ModelLoop;
  readonly surfaces: ModelSurface[];
  /** Among its own curves. */
  clashes: readonly Clash[];
}

/** A clash within a surface, with the loop of each curve. An embedded curve has none. */
export interface SurfaceClash extends Clash {
  readonly loops: readonly (ModelLoop | undefined)[];
}

export interface SurfaceFacts {
  readonly surface: ModelSurface;
  /** Between curves that no one loop holds both of. */
  readonly clashes: readonly SurfaceClash[];
  /** Ends of curves that lie on other curves, which the mesher can join. */
  readonly rests: readonly Clash[];
  /** Crossings so slight that a mesh may well miss them. */
  readonly hairlines: readonly SurfaceClash[];
  /** Absent if a loop is open or any curves clash, since inside and outside then mean nothing. */
  readonly rings: readonly NestedRing[] | undefined;
}

/** What the checks need to know of a model's geometry, worked out once. */
export interface Survey {
  readonly model: Model;
  readonly script: Script;
  /** The diagonal of the box around the model's points. */
  readonly extent: number;
  readonly loops: readonly LoopFacts[];
  readonly surfaces: readonly SurfaceFacts[];
}

export function surveyModel(model: Model, script: Script): Survey {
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
    // An operation leaves loops behind that the user never sees.
    if (loops.has(loop) || loop.origin.derived) continue;
    const facts = factsOf(loop);
    if (facts.closed) facts.clashes = findClashes([...curvesOf(loop)]);
  }
  const extent = diagonalOf(boundsOfPoints(model.points.values()));
  return { model, script, extent, loops: [...loops.values()], surfaces };
}

/** One search over all of a surface's curves serves its loops too. */
function surveySurface(surface: ModelSurface, loops: readonly LoopFacts[]): SurfaceFacts {
  for (const facts of loops) facts.surfaces.push(surface);
  const closed = loops.filter((facts) => facts.closed);
  const isOpen = closed.length < loops.length;
  const all = findClashes(
    isOpen
      ? [...new Set(closed.flatMap(({ loop }) => [...curvesOf(loop)]))]
      : meshedCurves(surface),
  );
  if (all.length === 0) {
    const rings = isOpen ? undefined : nestRings(loops);
    return { surface, clashes: [], rests: [], hairlines: [], rings };
  }
  const loopOf = new Map<ModelCurve, ModelLoop>();
  for (const { loop } of closed) for (const { curve } of loop.curves) loopOf.set(curve, loop);
  const withLoops = (clash: Clash): SurfaceClash => ({
    ...clash,
    loops: [loopOf.get(clash.first), loopOf.get(clash.second)],
  });
  const [rests, hairlines] = [restsAmong(all, loopOf), all.filter(isHairline)];
  const harmless = new Set([...rests, ...hairlines]);
  const faults = all.filter((clash) => !harmless.has(clash));
  return {
    surface,
    clashes: shareOut(faults, closed).map(withLoops),
    rests,
    hairlines: hairlines.map(withLoops),
    rings: isOpen || faults.length > 0 ? undefined : nestRings(loops),
  };
}

/** Gives each loop the clashes among its own curves, and returns the others. */
function shareOut(clashes: readonly Clash[], loops: readonly LoopFacts[]): Clash[] {
  const others = new Set(clashes);
  const byCurve = groupBy(clashes, ({ first }) => first);
  for (const facts of loops) {
    const curves = curvesOf(facts.loop);
    const own = [...curves]
      .flatMap((curve) => byCurve.get(curve) ?? [])
      .filter(({ second }) => curves.has(second))
      .sort((a, b) => Number(isAtAnEnd(a)) - Number(isAtAnEnd(b)));
    if (own.length > facts.clashes.length) facts.clashes = own;
    for (const clash of own) others.delete(clash);
  }
  return [...others];
}

export function curvesOf(loop: ModelLoop): Set<ModelCurve> {
  return new Set(loop.curves.map(({ curve }) => curve));
}

/** The curves of a surface's loops and those embedded in it, each once. */
export function meshedCurves(surface: ModelSurface): ModelCurve[] {
  return [...new Set(boundaryCurves(surface).concat(surface.embeddedCurves))];
}
