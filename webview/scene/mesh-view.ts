import { OrthographicCamera, Scene, WebGLRenderer } from "three";
import type { Mesh } from "../../extension/engine";
import { followTheme } from "../theme";
import type { Camera } from "./camera";
import { CurveLayer } from "./curve-layer";
import { ViewUniforms } from "./layer";
import { boundsOf, LocalFrame } from "./local-frame";
import { attachNavigation } from "./navigation";
import { TriangleLayer } from "./triangle-layer";

/** three.js asks for a camera, but the shaders project for themselves. */
const UNUSED_CAMERA = new OrthographicCamera();

/** Draws a mesh on a canvas, and only when something has changed. */
export class MeshView {
  private readonly renderer: WebGLRenderer;
  private readonly uniforms = new ViewUniforms();
  private readonly triangles = new TriangleLayer(this.uniforms);
  private readonly curves = new CurveLayer(this.uniforms);
  private readonly scene = new Scene().add(this.triangles, this.curves);
  private frame: LocalFrame | undefined;
  private isDrawPending = false;

  /** Undefined where the browser offers no WebGL 2. */
  static create(canvas: HTMLCanvasElement, camera: Camera): MeshView | undefined {
    const context = canvas.getContext("webgl2", { antialias: true, depth: false });
    return context ? new MeshView(canvas, context, camera) : undefined;
  }

  private constructor(
    private readonly canvas: HTMLCanvasElement,
    context: WebGL2RenderingContext,
    private readonly camera: Camera,
  ) {
    this.renderer = new WebGLRenderer({ canvas, context });
    this.renderer.sortObjects = false;
    this.renderer.setClearAlpha(0);
    attachNavigation(canvas, camera);
    camera.onChange(() => this.requestDraw());
    canvas.addEventListener("webglcontextrestored", () => this.requestDraw());
    new ResizeObserver(([{ contentRect }]) =>
      camera.resize(contentRect.width, contentRect.height),
    ).observe(canvas);
    followTheme(({ background, foreground }) => {
      this.uniforms.background.value.set(...background);
      this.uniforms.foreground.value.set(...foreground);
      this.requestDraw();
    });
  }

  setMesh(mesh: Mesh): void {
    const bounds = boundsOf(mesh.coordinates);
    this.frame = new LocalFrame(bounds);
    this.triangles.setMesh(mesh, this.frame);
    this.curves.setMesh(mesh, this.frame);
    this.camera.setSubject(bounds);
    this.requestDraw();
  }

  setShades(shades: Float32Array): void {
    this.triangles.setShades(shades);
    this.requestDraw();
  }

  private requestDraw(): void {
    if (this.isDrawPending) return;
    this.isDrawPending = true;
    requestAnimationFrame(() => {
      this.isDrawPending = false;
      if (this.frame) this.draw(this.frame);
    });
  }

  private draw(frame: LocalFrame): void {
    const { camera, canvas, uniforms } = this;
    const width = Math.round(camera.width * devicePixelRatio);
    const height = Math.round(camera.height * devicePixelRatio);
    if (canvas.width !== width || canvas.height !== height) {
      this.renderer.setSize(width, height, false);
    }
    frame.write(camera.state.x, camera.state.y, uniforms.eye.value, 0);
    uniforms.pixelsPerUnit.value = camera.state.pixelsPerUnit * frame.unit * devicePixelRatio;
    uniforms.pixelRatio.value = devicePixelRatio;
    uniforms.viewport.value.set(width, height);
    this.renderer.render(this.scene, UNUSED_CAMERA);
  }
}
