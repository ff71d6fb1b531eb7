import { element } from "../dom";
import type { Camera } from "../scene/camera";
import { ZOOM_STEP } from "../scene/navigation";
import { iconButton } from "../toolkit";

export function zoomButtons(camera: Camera): HTMLElement {
  return element(
    "div",
    { class: "pill zoom" },
    iconButton("zoomOut", "Zoom out", () => camera.zoom(1 / ZOOM_STEP)),
    iconButton("zoomIn", "Zoom in", () => camera.zoom(ZOOM_STEP)),
    iconButton("fit", "Fit to view", () => camera.fit()),
  );
}
