import type { Figure } from "../scene/figure";
import { paintArrows } from "./arrows";
import { paintBoundaries } from "./boundaries";
import { paintPoints, paintTags } from "./geometry";
import { paintIrregularNodes } from "./irregular";
import type { Pen } from "./pen";
import { paintAxes, paintScaleBar } from "./rulers";
import { paintSources } from "./sources";

export interface Overlay {
  /** Kept in the saved state. */
  readonly id: string;
  readonly label: string;
  readonly paint: (pen: Pen, figure: Figure) => void;
  /** When it shows, until the user says otherwise. A file with faults, or no mesh, is unfinished. */
  readonly shown: "always" | "unfinished" | "never";
}

/** In the order of painting, which is also the order in which their labels claim room. */
export const OVERLAYS: readonly Overlay[] = [
  { id: "scale", label: "Scale bar", paint: paintScaleBar, shown: "always" },
  { id: "axes", label: "Axes and grid", paint: paintAxes, shown: "never" },
  {
    id: "irregular",
    label: "Nodes of irregular degree",
    paint: paintIrregularNodes,
    shown: "never",
  },
  { id: "boundaries", label: "Named boundaries", paint: paintBoundaries, shown: "always" },
  { id: "sources", label: "Sizing sources", paint: paintSources, shown: "never" },
  { id: "arrows", label: "Loop directions", paint: paintArrows, shown: "unfinished" },
  { id: "points", label: "Points", paint: paintPoints, shown: "always" },
  { id: "tags", label: "Tags of points and curves", paint: paintTags, shown: "unfinished" },
];

export function shownOverlays(
  chosen: Readonly<Partial<Record<string, boolean>>>,
  isUnfinished: boolean,
): Overlay[] {
  return OVERLAYS.filter(
    ({ id, shown }) =>
      chosen[id] ?? (shown === "always" || (shown === "unfinished" && isUnfinished)),
  );
}
