import { SCALES, type Measure } from "../colouring";
import { element } from "../dom";
import { send } from "../host";
import type { Camera } from "../scene/camera";
import { ZOOM_STEP } from "../scene/navigation";
import { dropdown, iconButton } from "../toolkit";

export function createToolbar(
  camera: Camera,
  measure: Measure,
  onMeasure: (measure: Measure) => void,
): HTMLElement {
  const choices = Object.entries(SCALES).map(([value, { label }]) => ({
    value: value as Measure,
    label,
  }));
  return element(
    "header",
    { class: "toolbar" },
    dropdown("Colour by", choices, measure, onMeasure),
    iconButton("zoomOut", "Zoom out", () => camera.zoom(1 / ZOOM_STEP)),
    iconButton("zoomIn", "Zoom in", () => camera.zoom(ZOOM_STEP)),
    iconButton("fit", "Fit to view", () => camera.fit()),
    iconButton("export", "Export mesh", () => send({ type: "export" })),
  );
}
