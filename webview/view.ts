import type { Vector } from "../extension/engine";
import type { Colouring } from "./colour/colouring";
import type { ShadeRange } from "./colour/scale";
import { Readout } from "./controls/readout";
import { element } from "./dom";
import type { Tags } from "./drawing";
import { paintCurves } from "./overlay/geometry";
import { paintHit, paintSelection, tagSelection } from "./overlay/highlight";
import { Marks } from "./overlay/marks";
import type { Overlay } from "./overlay/overlays";
import type { Pen } from "./overlay/pen";
import { Sheet } from "./overlay/sheet";
import type { Problem } from "./protocol";
import type { Camera } from "./scene/camera";
import type { Figure } from "./scene/figure";
import { MeshCanvas } from "./scene/mesh-canvas";
import { attachKeys, attachPointer, type Gestures } from "./scene/navigation";
import { pick, type Hit } from "./scene/pick";
import type { Theme } from "./theme";

const LABEL =
  "The mesh. Arrow keys pan, plus and minus zoom, F fits it to the view, W goes to the worst " +
  "triangle, and Enter shows the statement that made what is in the middle.";

/** What the views of a panel have in common. */
export interface Look {
  readonly theme: Theme;
  readonly overlays: readonly Overlay[];
  readonly selection: Tags;
  readonly isolated: ShadeRange | undefined;
}

export interface ViewEvents {
  click(hit: Hit): void;
  chooseProblem(problem: Problem): void;
}

/** A mesh under its overlays. Each canvas is drawn only when it has changed. */
export class View {
  readonly root: HTMLElement;
  private readonly triangles = new MeshCanvas(() => this.redraw());
  private readonly overlays = new Sheet();
  private readonly pointed = new Sheet();
  private readonly readout = new Readout();
  private readonly marks: Marks;
  private figure: Figure | undefined;
  private colouring: Colouring | undefined;
  private pointer: Vector | undefined;
  private pinned: Hit | undefined;
  private isFramePending = false;
  private areTrianglesStale = false;
  private areOverlaysStale = false;

  constructor(
    private readonly camera: Camera,
    private look: Look,
    events: ViewEvents,
  ) {
    this.marks = new Marks((problem) => events.chooseProblem(problem));
    const { canvas, explanation } = this.triangles;
    this.root = element(
      "div",
      { class: "view", tabindex: "0", role: "application", "aria-label": LABEL },
      ...[canvas, this.overlays.canvas, this.pointed.canvas],
      ...[explanation, this.marks.root, this.readout.root],
    );
    const gestures: Gestures = {
      hover: (pixel) => this.hover(pixel),
      click: (pixel) => {
        const hit = this.hitAt(pixel);
        if (hit) events.click(hit);
      },
    };
    attachPointer(this.root, camera, gestures);
    attachKeys(this.root, camera, gestures);
    camera.onChange(() => this.redraw());
  }

  show(figure: Figure | undefined, problems: readonly Problem[]): void {
    this.figure = figure;
    this.pinned = undefined;
    this.triangles.layer.setMesh(figure?.mesh);
    this.marks.show(problems);
    this.redraw();
    this.indexWhenIdle(figure);
  }

  colour(colouring: Colouring | undefined): void {
    this.colouring = colouring;
    this.triangles.layer.setColouring(colouring);
    this.redraw();
  }

  setLook(look: Look): void {
    this.areTrianglesStale ||=
      look.theme !== this.look.theme || look.isolated !== this.look.isolated;
    this.areOverlaysStale = true;
    this.look = look;
    this.requestFrame();
  }

  /** Outlines and describes something for as long as the pointer is elsewhere. */
  pin(hit: Hit | undefined): void {
    this.pinned = hit;
    this.hover(undefined);
    this.requestFrame();
  }

  private hover(pixel: Vector | undefined): void {
    if (pixel === this.pointer) return;
    this.pointer = pixel;
    this.requestFrame();
  }

  private hitAt(pixel: Vector): Hit | undefined {
    const { camera, figure } = this;
    return figure?.bounds && pick(figure, camera.toModel(pixel), camera.state.pixelsPerUnit);
  }

  private indexWhenIdle(figure: Figure | undefined): void {
    const grow = (): void => {
      if (figure !== this.figure || !figure?.finder?.grow()) return;
      if (this.pointer) this.requestFrame();
      this.indexWhenIdle(figure);
    };
    requestIdleCallback(grow, { timeout: 100 });
  }

  private redraw(): void {
    this.areTrianglesStale = this.areOverlaysStale = true;
    this.requestFrame();
  }

  private requestFrame(): void {
    if (this.isFramePending) return;
    this.isFramePending = true;
    requestAnimationFrame(() => {
      this.isFramePending = false;
      this.drawFrame();
    });
  }

  private drawFrame(): void {
    const { camera, figure, pointer } = this;
    const { theme, isolated } = this.look;
    if (this.areTrianglesStale) this.triangles.draw(camera, theme, isolated);
    if (this.areOverlaysStale)
      this.overlays.repaint(camera, theme, (pen) => this.paintOverlays(pen));
    this.areTrianglesStale = this.areOverlaysStale = false;

    const hit = pointer ? this.hitAt(pointer) : this.pinned;
    this.pointed.repaint(camera, theme, (pen) => hit && figure && paintHit(pen, figure, hit));
    this.readout.root.hidden = !hit;
    // A screen reader follows the keyboard's probe, but would chatter after a mouse.
    this.readout.root.ariaLive = this.root.matches(":focus-visible") ? "polite" : "off";
    if (hit && figure) this.readout.show(figure, hit, camera, this.colouring);
  }

  private paintOverlays(pen: Pen): void {
    const { figure, look } = this;
    this.marks.place(pen);
    if (!figure?.bounds) return;
    paintCurves(pen, figure);
    tagSelection(pen, figure, look.selection);
    for (const { paint } of look.overlays) paint(pen, figure);
    paintSelection(pen, figure, look.selection);
  }
}
