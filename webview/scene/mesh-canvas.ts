import { OrthographicCamera, WebGLRenderer } from "three";
import type { ShadeRange } from "../colour/scale";
import { element } from "../dom";
import type { Theme } from "../theme";
import type { Camera } from "./camera";
import { TriangleLayer } from "./triangle-layer";

/** three.js asks for a camera, but the shaders project for themselves. */
const UNUSED_CAMERA = new OrthographicCamera();

const NO_WEBGL =
  "The triangles cannot be drawn, because WebGL 2 is not available in this window. " +
  "Check that hardware acceleration is on. The geometry, figures and export work without it.";
const CONTEXT_LOST = "The graphics driver was reset. The triangles return as soon as it does.";

/** The WebGL canvas under a pane's overlays, or the reason why it shows nothing. */
export class MeshCanvas {
  readonly layer = new TriangleLayer();
  readonly canvas = element("canvas");
  readonly explanation = element("p", { class: "explanation", role: "note" });
  private readonly renderer: WebGLRenderer | undefined;

  constructor(onRestored: () => void) {
    const { canvas, explanation } = this;
    const context = canvas.getContext("webgl2", { antialias: true, depth: false });
    if (!context) {
      explanation.textContent = NO_WEBGL;
      return;
    }
    this.renderer = new WebGLRenderer({ canvas, context });
    this.renderer.setClearAlpha(0);
    canvas.addEventListener("webglcontextlost", () => (explanation.textContent = CONTEXT_LOST));
    // three.js uploads the textures again by itself.
    canvas.addEventListener("webglcontextrestored", () => {
      explanation.textContent = "";
      onRestored();
    });
  }

  draw(camera: Camera, theme: Theme, isolated: ShadeRange | undefined): void {
    const width = Math.round(camera.width * devicePixelRatio);
    const height = Math.round(camera.height * devicePixelRatio);
    if (this.canvas.width !== width || this.canvas.height !== height) {
      this.renderer?.setSize(width, height, false);
    }
    this.layer.aim(camera, theme, isolated);
    this.renderer?.render(this.layer, UNUSED_CAMERA);
  }
}
