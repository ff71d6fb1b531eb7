import { diagnostic, DiagnosticError } from "../../diagnostic";
import { joinedShape } from "../../geometry";
import type { ModelCurve, ModelSurface } from "../../model";
import { NONE } from "../triangulation/topology";
import type { OutlinedSurface } from "./conform";
import type { Chord } from "./outline";

/**
 * The curves that run outside every surface, as an embedded one can even between two of its nodes.
 * Throws for one that leaves through a corner, since only a part of it could be saved.
 */
export function strayCurves(parts: readonly OutlinedSurface[]): Set<ModelCurve> {
  const isOutside = ({ mesh: { wallEdges } }: OutlinedSurface, segment: number): boolean =>
    wallEdges[2 * segment] === NONE && wallEdges[2 * segment + 1] === NONE;
  const outside = parts.flatMap((part) =>
    part.outline.chords
      .filter((_, segment) => isOutside(part, segment))
      .map((chord) => ({ chord, surface: part.outline.surface })),
  );
  const startsInside = new Map(outside.map(({ chord }) => [chord.curve, new Set<number>()]));
  for (const part of parts) {
    part.outline.chords.forEach(({ curve, start }, segment) => {
      if (!isOutside(part, segment)) startsInside.get(curve)?.add(start);
    });
  }
  const strays = new Set<ModelCurve>();
  for (const { chord, surface } of outside) {
    const starts = startsInside.get(chord.curve);
    if (!starts?.size) strays.add(chord.curve);
    else if (!starts.has(chord.start)) throw partlyOutside(surface, chord);
  }
  return strays;
}

function partlyOutside(surface: ModelSurface, { curve, start, end }: Chord): DiagnosticError {
  const message =
    `Curve ${curve.tag} lies partly in surface ${surface.tag} and partly outside it. ` +
    "Split it where it leaves, and embed only the part that is inside.";
  const marks = [joinedShape(curve).pointAt((start + end) / 2)];
  const details = { marks, frame: curve.origin.frame, brokenSurfaces: [surface.tag] };
  return new DiagnosticError(diagnostic("curves-cross", curve.origin.range, message, details));
}
