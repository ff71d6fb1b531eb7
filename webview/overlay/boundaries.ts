import { groupColour } from "../colour/colouring";
import type { Figure } from "../scene/figure";
import { stationOn } from "./clip";
import type { Pen } from "./pen";

const WIDTH_PIXELS = 2.4;
const MOST_CURVES_TRIED = 12;
/** A label would hide a curve that is shorter than this, so it goes above. */
const SHORTEST_COVERED_PIXELS = 70;

/** Each physical curve in a colour, with its name on its longest stretch in view. */
export function paintBoundaries(pen: Pen, figure: Figure): void {
  const groups = figure.drawing.groups.filter(({ dimension }) => dimension === 1);
  const painted = new Set<number>();
  groups.forEach(({ label, members }, index) => {
    const colour = groupColour(index);
    const curves = figure.curvesTagged(members);
    const stroke = { colour, width: WIDTH_PIXELS };
    pen.strokePaths(
      curves.filter(({ tag }) => !painted.has(tag)),
      stroke,
    );
    // A curve of two groups shows both colours.
    pen.strokePaths(
      curves.filter(({ tag }) => painted.has(tag)),
      { ...stroke, dashes: [6, 10] },
    );
    for (const tag of members) painted.add(tag);

    const largest = curves
      .filter(({ path }) => pen.trace(path).length > 0)
      .sort((first, second) => Math.round(pen.extentOf(second)) - Math.round(pen.extentOf(first)))
      .slice(0, MOST_CURVES_TRIED);
    const centres = [0.5, 0.35, 0.65].flatMap((share) =>
      largest
        .flatMap(({ path }) => stationOn(pen.trace(path), share) ?? [])
        .sort((first, second) => Math.round(second.length) - Math.round(first.length))
        .map(({ x, y, length }) => ({ x, y: length < SHORTEST_COVERED_PIXELS ? y - 18 : y })),
    );
    pen.label(label, centres, { swatch: colour });
  });
}
