import type { Picture } from "../protocol";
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
  /** Whether it shows, until the user says otherwise. */
  readonly suits: (picture: Picture) => boolean;
}

const always = (): boolean => true;
const never = (): boolean => false;

function isUnfinished({ meshed, problems }: Picture): boolean {
  return !meshed || problems.at(0)?.severity === "error";
}

function questionsLoops(picture: Picture): boolean {
  return isUnfinished(picture) || picture.problems.some(({ code }) => code === "clockwise-loop");
}

/** In the order of painting, which is also the order in which their labels claim room. */
export const OVERLAYS: readonly Overlay[] = [
  { id: "scale", label: "Scale bar", paint: paintScaleBar, suits: always },
  { id: "axes", label: "Axes and grid", paint: paintAxes, suits: never },
  { id: "irregular", label: "Nodes of irregular degree", paint: paintIrregularNodes, suits: never },
  { id: "boundaries", label: "Named boundaries", paint: paintBoundaries, suits: always },
  { id: "sources", label: "Sizing sources", paint: paintSources, suits: never },
  { id: "arrows", label: "Loop directions", paint: paintArrows, suits: questionsLoops },
  { id: "points", label: "Points", paint: paintPoints, suits: always },
  { id: "tags", label: "Tags of points and curves", paint: paintTags, suits: isUnfinished },
];

export function shownOverlays(
  chosen: Readonly<Partial<Record<string, boolean>>>,
  picture: Picture | undefined,
): Overlay[] {
  return OVERLAYS.filter(({ id, suits }) => chosen[id] ?? (picture && suits(picture)));
}
