/** What the editor's cursor or the pointer has picked out. */
import type { Tags } from "../drawing";
import type { Figure } from "../scene/figure";
import type { Hit } from "../scene/pick";
import { cornersOf } from "../scene/triangle-finder";
import { spacedPoints, tagCurves, tagPoints } from "./geometry";
import type { Pen } from "./pen";
import { drawSources } from "./sources";

/** The tags of a larger selection would hide it. */
const MOST_TAGGED = 8;

export function paintSelection(pen: Pen, figure: Figure, tags: Tags): void {
  const { highlight: colour } = pen.theme;
  const { surfaces, sources } = figure.drawing;
  const surfaceTags = new Set(tags.surfaces);
  const fieldTags = new Set<number | undefined>(tags.fields);
  const curves = figure.curvesTagged(tags.curves ?? []);
  const outlines = figure.curvesTagged(
    surfaces.filter(({ tag }) => surfaceTags.has(tag)).flatMap((surface) => surface.curves),
  );
  pen.strokePaths([...curves, ...outlines], { colour, width: 11, opacity: 0.35 });
  pen.strokePaths([...curves, ...outlines], { colour, width: 3.5 });

  const points = figure.pointsTagged(tags.points ?? []);
  const pixels = spacedPoints(pen, points).map((point) => pen.camera.toPixel(point));
  pen.dots(pixels, 5, colour);
  drawSources(
    pen,
    sources.filter(({ field }) => fieldTags.has(field)),
    colour,
  );
}

/** Apart from the painting, since these labels claim their room first and it goes on last. */
export function tagSelection(pen: Pen, figure: Figure, { points = [], curves = [] }: Tags): void {
  if (points.length + curves.length > MOST_TAGGED) return;
  const style = { border: pen.theme.highlight };
  tagPoints(pen, figure.pointsTagged(points), style);
  tagCurves(pen, figure.curvesTagged(curves), style);
}

export function paintHit(pen: Pen, figure: Figure, { place, entity, triangle }: Hit): void {
  const { foreground: colour, background } = pen.theme;
  if (entity?.kind === "points") {
    pen.dots([pen.camera.toPixel(place)], 4.5, colour);
  } else if (entity?.kind === "curves") {
    pen.strokePaths(figure.curvesTagged([entity.tag]), { colour, width: 3.5 });
  } else if (figure.mesh && triangle !== undefined) {
    const corners = cornersOf(figure.mesh, triangle);
    const path = Float64Array.from([...corners, corners[0]].flatMap(({ x, y }) => [x, y]));
    pen.strokePaths([{ path }], { colour: background, width: 4 });
    pen.strokePaths([{ path }], { colour, width: 2 });
  }
}
