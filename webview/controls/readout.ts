import { measureTriangle, type Mesh, type Vector } from "../../extension/engine";
import type { Colouring } from "../colour/colouring";
import { MEASURES } from "../colour/measures";
import { element } from "../dom";
import type { Drawing } from "../drawing";
import { formatAngle, formatCoordinate, formatCount, formatFigure } from "../numbers";
import { describeLocation } from "../protocol";
import type { Camera } from "../scene/camera";
import type { Figure } from "../scene/figure";
import type { Hit, PickedEntity } from "../scene/pick";

const CLEARANCE_PIXELS = 36;
const NOUNS = { points: "Point", curves: "Curve", surfaces: "Surface" };
const DIMENSIONS = { points: 0, curves: 1, surfaces: 2 };

type Row = readonly [name: string, value: string];

/** Says what is under the pointer. It keeps to a corner, so as not to cover what it describes. */
export class Readout {
  readonly root = element("div", { class: "readout", role: "tooltip", hidden: "" });

  show(
    { drawing, mesh }: Figure,
    { place, entity, triangle }: Hit,
    camera: Camera,
    colouring: Colouring | undefined,
  ): void {
    const pixelSize = 1 / camera.state.pixelsPerUnit;
    const coordinates = [place.x, place.y].map((value, axis): Row => {
      const isExact = entity?.kind === "points";
      return [
        drawing.axes[axis],
        isExact ? formatFigure(value, 15) : formatCoordinate(value, pixelSize),
      ];
    });
    const hasTriangle = mesh && triangle !== undefined && entity?.kind === "surfaces";
    this.root.replaceChildren(
      ...(entity ? [heading(drawing, entity)] : []),
      ...(hasTriangle
        ? [table([...triangleRows(mesh, triangle), ...errorRows(colouring, triangle)])]
        : []),
      table(coordinates),
    );
    this.keepOff(camera.toPixel(place));
  }

  private keepOff({ x, y }: Vector): void {
    const { offsetWidth, offsetHeight, classList } = this.root;
    classList.toggle(
      "aside",
      x < offsetWidth + CLEARANCE_PIXELS && y < offsetHeight + CLEARANCE_PIXELS,
    );
  }
}

function heading(
  { groups, statements }: Drawing,
  { kind, tag, statement }: PickedEntity,
): HTMLElement {
  const names = groups
    .filter(({ dimension, members }) => dimension === DIMENSIONS[kind] && members.includes(tag))
    .map(({ label }) => label);
  return element(
    "header",
    {},
    element("b", {}, [`${NOUNS[kind]} ${tag}`, ...names].join(" · ")),
    element("small", {}, describeLocation(statements[statement].location)),
  );
}

function triangleRows(mesh: Mesh, triangle: number): Row[] {
  const figures = measureTriangle(mesh, triangle);
  const angles = [
    figures.smallestAngle,
    180 - figures.smallestAngle - figures.largestAngle,
    figures.largestAngle,
  ];
  const measures = ["shapeQuality", "radiusRatio", "skewness", "sizeRatio"] as const;
  return [
    ["Triangle", formatCount(triangle + 1)],
    ["Angles", angles.map(formatAngle).join(" ")],
    ...measures.map((name): Row => [MEASURES[name].label, figures[name].toFixed(2)]),
    [MEASURES.targetSize.label, formatFigure(figures.targetSize)],
  ];
}

function errorRows(colouring: Colouring | undefined, triangle: number): Row[] {
  if (!colouring?.errors) return [];
  return [[colouring.scale.facts.label, colouring.errors.values[triangle].toExponential(2)]];
}

function table(rows: readonly Row[]): HTMLElement {
  const pairs = rows.map(([name, value]) =>
    element("div", {}, element("dt", {}, name), element("dd", {}, value)),
  );
  return element("dl", {}, ...pairs);
}
