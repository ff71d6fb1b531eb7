import { element } from "../dom";
import type { Camera } from "../scene/camera";
import type { Theme } from "../theme";
import { Pen } from "./pen";

/** A clear canvas that lies over the triangles. */
export class Sheet {
  readonly canvas = element("canvas");

  /** Wipes it, and paints it afresh. */
  repaint(camera: Camera, theme: Theme, paint: (pen: Pen) => void): void {
    const { canvas } = this;
    // Setting the size also clears it.
    canvas.width = Math.round(camera.width * devicePixelRatio);
    canvas.height = Math.round(camera.height * devicePixelRatio);
    const context = canvas.getContext("2d");
    if (!context) return;
    context.scale(devicePixelRatio, devicePixelRatio);
    const pen = new Pen(context, camera, theme);
    paint(pen);
    pen.finish();
  }
}
