/**
 * Triangulates each surface's outline, first dividing curves further wherever their chords would
 * misrepresent them: chords that cross or coincide, or a vertex between a chord and its curve.
 */
import { diagnostic, DiagnosticError } from "../../diagnostic";
import { joinedShape } from "../../geometry";
import type { ModelCurve, ModelSurface } from "../../model";
import {
  carve,
  type Conflict,
  type FramedTriangulation,
  triangulate,
} from "../triangulation/constrained";
import { inCircle, orientation } from "../triangulation/predicates";
import type { Triangulation } from "../triangulation/triangulation";
import type { Divisions } from "./divisions";
import { type Chord, curvesOf, type Outline, outlineOf } from "./outline";
import { joinTouchingPoints } from "./touching-points";

/** The constrained Delaunay triangulation of an outline. Chord s has walls 2s and 2s + 1. */
export interface OutlinedSurface {
  readonly outline: Outline;
  readonly mesh: Triangulation;
}

/** Halving more often than this takes a chord below the resolution of its parameter. */
const MOST_ROUNDS = 48;
/** Curves that touch along a stretch would otherwise double their chords in every round. */
const MOST_SPLITS = 200_000;

export function triangulateOutlines(
  surfaces: readonly ModelSurface[],
  divisions: Divisions,
): OutlinedSurface[] {
  // Periodic curves gain nodes together, so all must be divided first.
  for (const curve of surfaces.flatMap(curvesOf)) divisions.of(curve);
  for (const surface of surfaces) joinTouchingPoints(surface, divisions);
  const finished = new Map<ModelSurface, OutlinedSurface>();
  let waiting = surfaces;
  for (let round = 0, splits = 0; waiting.length > 0; round++) {
    const coarse: Chord[] = [];
    for (const surface of waiting) {
      const result = attempt(outlineOf(surface, divisions));
      if (!Array.isArray(result)) {
        finished.set(surface, result);
        continue;
      }
      splits += result.length;
      if (round === MOST_ROUNDS || splits > MOST_SPLITS) throw inseparable(surface, result[0]);
      for (const chord of result) coarse.push(chord);
    }
    const changed = halve(coarse, divisions);
    waiting = surfaces.filter((surface) => curvesOf(surface).some((curve) => changed.has(curve)));
  }
  return surfaces.flatMap((surface) => finished.get(surface) ?? []);
}

/** The triangulated outline, or else the chords to halve first. */
function attempt(written: Outline): OutlinedSurface | Chord[] {
  const { chords, coarse } = withoutRepeats(written);
  if (coarse.length > 0) return coarse;
  const outline = { ...written, chords };
  const framed = triangulate(outline.coordinates, chords);
  if (Array.isArray(framed)) return framed.flatMap((conflict) => chordsToHalve(outline, conflict));
  const shielding = chords.filter((chord, segment) => hidesNearest(framed, chord, segment));
  return shielding.length > 0 ? shielding : { outline, mesh: carve(framed) };
}

/** A stretch that the loops run along twice has the domain on both sides, or on neither. */
function withoutRepeats({ chords, nodes }: Outline): { chords: Chord[]; coarse: Chord[] } {
  const byEnds = new Map<number, Chord>();
  const coarse: Chord[] = [];
  for (const chord of chords) {
    const { from, to } = chord;
    const key = Math.min(from, to) * nodes.length + Math.max(from, to);
    const twin = byEnds.get(key);
    if (from === to) {
      if (isCurved(chord) && chord.end - chord.start > 1e-6) coarse.push(chord);
    } else if (!twin) byEnds.set(key, chord);
    else if (bulgeApart(chord, twin)) coarse.push(...[chord, twin].filter(isCurved));
    else byEnds.set(key, { ...twin, bounding: twin.bounding !== chord.bounding });
  }
  return { chords: [...byEnds.values()], coarse };
}

function bulgeApart(first: Chord, second: Chord): boolean {
  if (!isCurved(first) && !isCurved(second)) return false;
  const start = joinedShape(first.curve).pointAt(first.start);
  const a = joinedShape(first.curve).pointAt(middleOf(first));
  const b = joinedShape(second.curve).pointAt(middleOf(second));
  return Math.hypot(a.x - b.x, a.y - b.y) > 1e-9 * Math.hypot(a.x - start.x, a.y - start.y);
}

function chordsToHalve(outline: Outline, { segment, obstacle }: Conflict): Chord[] {
  const { surface, chords, coordinates } = outline;
  const parties = "segment" in obstacle ? [segment, obstacle.segment] : [segment];
  const curved = parties.map((index) => chords[index]).filter(isCurved);
  if (curved.length === 0) throw inseparable(surface, chords[segment]);
  // Two that cross in a cusp would go on crossing if the innocent one were halved too.
  const ends = parties.flatMap((index) => [chords[index].from, chords[index].to]);
  const guilty = curved.filter((chord) => ends.some((end) => hides(chord, coordinates, () => end)));
  return guilty.length > 0 ? guilty : curved;
}

/** Whether the nearest vertex on either side lies between the chord and its curve. */
function hidesNearest({ mesh }: FramedTriangulation, chord: Chord, segment: number): boolean {
  const apexOn = (side: number): number =>
    mesh.apex(mesh.wallEdges[2 * segment + (side > 0 ? 0 : 1)]);
  return isCurved(chord) && hides(chord, mesh.coordinates, apexOn);
}

const probe = new Float64Array(8);

/** Whether a vertex lies between a chord and its curve. `vertexOn` is told which way that bulges. */
function hides(
  chord: Chord,
  coordinates: ArrayLike<number>,
  vertexOn: (side: number) => number,
): boolean {
  const load = (slot: number, vertex: number): void => {
    probe[2 * slot] = coordinates[2 * vertex];
    probe[2 * slot + 1] = coordinates[2 * vertex + 1];
  };
  load(0, chord.from);
  load(1, chord.to);
  const fractions = chord.curve.shape.kind === "circle" ? [0.5] : [0.25, 0.5, 0.75];
  return fractions.some((fraction) => {
    const { x, y } = joinedShape(chord.curve).pointAt(
      chord.start + fraction * (chord.end - chord.start),
    );
    probe[4] = x;
    probe[5] = y;
    const side = orientation(probe, 0, 1, 2);
    if (side === 0) return false;
    load(3, vertexOn(side));
    if (orientation(probe, 0, 1, 3) !== side) return false;
    return side > 0 ? inCircle(probe, 0, 1, 2, 3) : inCircle(probe, 1, 0, 2, 3);
  });
}

function halve(chords: readonly Chord[], divisions: Divisions): Set<ModelCurve> {
  const middles = new Map<ModelCurve, number[]>();
  for (const chord of chords) {
    if (!middles.get(chord.curve)?.push(middleOf(chord)))
      middles.set(chord.curve, [middleOf(chord)]);
  }
  return new Set([...middles].flatMap(([curve, added]) => divisions.refine(curve, added)));
}

function isCurved({ curve }: Chord): boolean {
  return curve.shape.kind !== "line";
}

function middleOf({ start, end }: Chord): number {
  return (start + end) / 2;
}

function inseparable(surface: ModelSurface, chord: Chord): DiagnosticError {
  const place = joinedShape(chord.curve).pointAt(middleOf(chord));
  const near = `(${Number(place.x.toPrecision(9))}, ${Number(place.y.toPrecision(9))})`;
  return new DiagnosticError(
    diagnostic(
      "meshing-failed",
      surface.origin.range,
      `Curve ${chord.curve.tag} touches another curve or point of surface ${surface.tag} near ${near}. ` +
        "Split the curve where they meet, or move them apart.",
      { marks: [place], frame: surface.origin.frame, brokenSurfaces: [surface.tag] },
    ),
  );
}
