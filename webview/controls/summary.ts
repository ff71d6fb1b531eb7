import type { ErrorField } from "../../extension/engine";
import { element } from "../dom";
import type { Drawing } from "../drawing";
import { formatAngle, formatCount } from "../numbers";
import type { MeshedModel } from "../protocol";

/** The mesh in figures, or failing that the geometry. */
export class Summary {
  readonly root = element("div", { class: "summary", role: "status" });

  show(
    drawing: Drawing | undefined,
    meshed: MeshedModel | undefined,
    errors: ErrorField | undefined,
  ): void {
    const figures = meshed ? meshFigures(meshed, errors) : drawing ? geometryFigures(drawing) : {};
    this.root.replaceChildren(
      ...Object.entries(figures).map(([name, value]) =>
        element(
          "div",
          {},
          element("b", { "data-figure": name }, value),
          element("span", {}, value === "1" ? name.slice(0, -1) : name),
        ),
      ),
    );
  }
}

function meshFigures(
  { mesh, quality, milliseconds }: MeshedModel,
  errors: ErrorField | undefined,
): Record<string, string> {
  const triangles = formatCount(mesh.triangles.length / 3);
  if (errors)
    return {
      triangles,
      "L2 error": errors.l2.toExponential(2),
      largest: errors.max.toExponential(2),
    };
  return {
    triangles,
    nodes: formatCount(mesh.coordinates.length / 2),
    angles: `${formatAngle(quality.minAngle)}–${formatAngle(quality.maxAngle)}`,
    time: `${formatCount(milliseconds)} ms`,
  };
}

function geometryFigures({ points, curves, surfaces }: Drawing): Record<string, string> {
  return {
    points: formatCount(points.length),
    curves: formatCount(curves.length),
    surfaces: formatCount(surfaces.length),
  };
}
