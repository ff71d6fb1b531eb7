/**
 * If two surfaces overlap, some stretch of the boundary of one has both of them on the same side.
 * That can change only where boundaries meet, so it is enough to probe beside each ring once, and
 * beside each stretch between such meetings.
 */
import { type Diagnostic, diagnostic } from "../diagnostic";
import {
  add,
  type Bounds,
  boundsOfPoints,
  BoxIndex,
  diagonalOf,
  intersections,
  joinedShape,
  norm,
  type Region,
  regionOf,
  type Ring,
  scale,
  toleranceFor,
  type Vector,
} from "../geometry";
import { type ModelCurve, type ModelSurface, savedSurfaces } from "../model";
import type { Survey } from "./survey";
import { formatPoint, listTags, MOST_LISTED, relate } from "./wording";

interface Patch extends Bounds {
  readonly surface: ModelSurface;
  readonly rings: readonly Ring[];
  readonly region: Region;
}

/** An overlap thinner than this share of a surface's size is rounding in the file's coordinates. */
const THINNEST_OVERLAP = 1e-6;
/** A pile of surfaces takes quadratic time to survey in full, and is found out long before. */
const MOST_CUTS = 10_000;
const MOST_HITS = 10_000;

export function checkOverlappingSurfaces(survey: Survey): Diagnostic[] {
  const patches = patchesOf(survey);
  if (patches.length < 2) return [];
  return [...findOverlaps(patches)].map(([{ surface }, overlaps]) => {
    const others = Array.from(overlaps.keys(), (patch) => patch.surface);
    const marks = [...overlaps.values()].slice(0, MOST_LISTED);
    const message =
      `Surface ${surface.tag} overlaps ${listTags("surface", others)} near ` +
      `${formatPoint(marks[0], survey.extent)}, so that area is meshed twice. ` +
      "Cut one out of the other, as a hole or with a boolean operation.";
    return diagnostic("surfaces-overlap", surface.origin.range, message, {
      frame: surface.origin.frame,
      related: relate("surface", others),
      marks,
    });
  });
}

function patchesOf({ model, surfaces }: Survey): Patch[] {
  const saved = new Set(savedSurfaces(model));
  if (saved.size < 2) return [];
  return surfaces.flatMap(({ surface, rings: nested = [] }) => {
    if (nested.length === 0 || !saved.has(surface)) return [];
    const rings = nested.map(({ ring }) => ring);
    const region = regionOf(rings);
    return { ...region.bounds, surface, rings, region };
  });
}

/** For each patch, the earlier ones that it overlaps, with a point in both. */
function findOverlaps(patches: readonly Patch[]): Map<Patch, Map<Patch, Vector>> {
  const overlaps = new Map<Patch, Map<Patch, Vector>>();
  const index = new BoxIndex(patches);
  const cuts = findCuts(patches);
  let hits = 0;
  for (const [position, patch] of patches.entries()) {
    for (const probe of probesOf(patch, cuts)) {
      const covering = index
        .search(boundsOfPoints([probe]))
        .filter((other) => other !== position && patches[other].region.contains(probe));
      if (covering.length === 0 || !patch.region.contains(probe)) continue;
      for (const other of covering.slice(0, MOST_LISTED)) {
        const [earlier, later] =
          other < position ? [patches[other], patch] : [patch, patches[other]];
        const known = overlaps.get(later) ?? new Map<Patch, Vector>();
        overlaps.set(later, known.set(earlier, known.get(earlier) ?? probe));
      }
      hits += covering.length;
      if (hits >= MOST_HITS) return overlaps;
    }
  }
  return overlaps;
}

/** The parameters at which each curve meets one that bounds a different set of surfaces. */
function findCuts(patches: readonly Patch[]): Map<ModelCurve, Set<number>> {
  const owners = new Map<ModelCurve, string>();
  patches.forEach(({ rings }, position) => {
    for (const { curve } of rings.flat())
      owners.set(curve, `${owners.get(curve) ?? ""} ${position}`);
  });
  const curves = [...owners.keys()];
  const cuts = new Map<ModelCurve, Set<number>>();
  const cut = (curve: ModelCurve, [from, to]: readonly [number, number]): void => {
    cuts.set(curve, (cuts.get(curve) ?? new Set([0, 1])).add(from).add(to));
  };
  let count = 0;
  for (const { kind, first, second, onFirst, onSecond } of intersections(curves.map(joinedShape))) {
    if (owners.get(curves[first]) === owners.get(curves[second])) continue;
    cut(curves[first], onFirst);
    cut(curves[second], onSecond);
    if (kind !== "touching" && ++count === MOST_CUTS) break;
  }
  return cuts;
}

/** Points just to either side of the stretches of the patch's boundary. */
function* probesOf(patch: Patch, cuts: ReadonlyMap<ModelCurve, Set<number>>): Generator<Vector> {
  const offset = THINNEST_OVERLAP * diagonalOf(patch) + toleranceFor(patch);
  for (const ring of patch.rings) {
    for (const { curve } of ring) {
      const parameters = cuts.get(curve) ?? (curve === ring[0].curve ? [0, 1] : undefined);
      if (!parameters) continue;
      const sorted = [...parameters].sort((a, b) => a - b);
      const shape = joinedShape(curve);
      for (let index = 1; index < sorted.length; index++) {
        const middle = (sorted[index - 1] + sorted[index]) / 2;
        const tangent = shape.derivativeAt(middle);
        const normal = scale({ x: -tangent.y, y: tangent.x }, offset / norm(tangent));
        yield add(shape.pointAt(middle), normal);
        yield add(shape.pointAt(middle), scale(normal, -1));
      }
    }
  }
}
