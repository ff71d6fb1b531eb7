/** The surfaces that will be meshed, and how they lie to each other. */
import { type Bounds, BoxIndex, type Region, regionOf, type Ring } from "../../geometry";
import { type ModelCurve, type ModelSurface, savedSurfaces } from "../../model";
import { type Clash, clashesAmong } from "./clashes";
import { findOverlaps, type Overlaps } from "./overlaps";
import type { Survey, SurfaceFacts } from "./survey";

/** A surface that is sound and saved. */
export interface Patch extends Bounds, Pick<SurfaceFacts, "surface" | "rests"> {
  readonly rings: readonly Ring[];
  readonly region: Region;
}

/** A clash between curves that bound different surfaces. */
export interface Encounter extends Clash {
  /** A surface of each curve that the other curve does not bound, where there is one. */
  readonly surfaces: readonly [ModelSurface, ModelSurface];
}

export interface Domain {
  readonly patches: BoxIndex<Patch>;
  readonly overlaps: Overlaps;
  /** Only between surfaces that overlap no other. */
  readonly encounters: readonly Encounter[];
}

/** A pile of surfaces takes quadratic time to survey in full, and is found out long before. */
const MOST_CROSSINGS = 10_000;
const MOST_ENCOUNTERS = 300_000;

export function surveyDomain({ model, surfaces }: Survey, broken: ReadonlySet<number>): Domain {
  const saved = new Set(savedSurfaces(model));
  const patches = new BoxIndex(
    surfaces.flatMap(({ surface, rests, rings: nested = [] }): Patch[] => {
      if (nested.length === 0 || !saved.has(surface) || broken.has(surface.tag)) return [];
      const rings = nested.map(({ ring }) => ring);
      const region = regionOf(rings);
      return [{ ...region.bounds, surface, rests, rings, region }];
    }),
  );
  if (patches.items.length < 2) return { patches, overlaps: new Map(), encounters: [] };
  const encounters = findEncounters(patches.items);
  const { overlaps, isComplete } = findOverlaps(patches, encounters);
  const involved = new Set([...overlaps].flatMap(([later, earlier]) => [later, ...earlier.keys()]));
  const isClear = ({ surfaces }: Encounter): boolean => !surfaces.some((one) => involved.has(one));
  return { patches, overlaps, encounters: isComplete ? encounters.filter(isClear) : [] };
}

function findEncounters(patches: readonly Patch[]): Encounter[] {
  const owners = new Map<ModelCurve, ModelSurface[]>();
  for (const { surface, rings } of patches) {
    for (const { curve } of rings.flat()) {
      const known = owners.get(curve);
      if (known) known.push(surface);
      else owners.set(curve, [surface]);
    }
  }
  const encounters: Encounter[] = [];
  let crossings = 0;
  for (const clash of clashesAmong([...owners.keys()])) {
    const [ones, others] = [owners.get(clash.first) ?? [], owners.get(clash.second) ?? []];
    if (ones.some((surface) => others.includes(surface))) continue;
    encounters.push({ ...clash, surfaces: [ones[0], others[0]] });
    if (clash.kind === "crossing" && ++crossings === MOST_CROSSINGS) break;
    if (encounters.length === MOST_ENCOUNTERS) break;
  }
  return encounters;
}
