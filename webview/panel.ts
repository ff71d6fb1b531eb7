import { colourBy, isMeasure, type Measure } from "./colouring";
import { Legend } from "./controls/legend";
import { Notice } from "./controls/notice";
import { Summary } from "./controls/summary";
import { createToolbar } from "./controls/toolbar";
import { element } from "./dom";
import { savedState, saveState } from "./host";
import type { MeshedModel, Status } from "./protocol";
import { Camera } from "./scene/camera";
import { MeshView } from "./scene/mesh-view";

const CANVAS_LABEL = "The mesh. Arrow keys pan, plus and minus zoom, F fits it to the view.";
const NO_WEBGL =
  "The mesh cannot be drawn, because WebGL 2 is not available in this window. " +
  "Check that hardware acceleration is on. Checks and export work without it.";

/** Lays the page out and keeps its parts in step. */
export class Panel {
  private readonly legend = new Legend();
  private readonly summary = new Summary();
  private readonly notice = new Notice();
  private readonly progress = element("progress", { "aria-label": "Meshing" });
  private readonly stage: HTMLElement;
  private readonly view: MeshView | undefined;
  private meshed: MeshedModel | undefined;
  private measure: Measure;

  constructor(parent: HTMLElement) {
    const saved = savedState();
    this.measure = isMeasure(saved.measure) ? saved.measure : "smallestAngle";
    const camera = new Camera(saved.camera);
    camera.onChange(() => saveState({ camera: camera.isFitted ? undefined : camera.state }));

    const canvas = element("canvas", {
      tabindex: "0",
      role: "application",
      "aria-label": CANVAS_LABEL,
    });
    this.view = MeshView.create(canvas, camera);
    const picture = this.view ? canvas : element("p", { class: "explanation" }, NO_WEBGL);
    this.stage = element("main", {}, picture, this.progress, this.notice.root);
    parent.append(
      createToolbar(camera, this.measure, (measure) => this.setMeasure(measure)),
      this.stage,
      element("footer", {}, this.summary.root, this.legend.root),
    );
  }

  showMesh(meshed: MeshedModel): void {
    this.meshed = meshed;
    this.view?.setMesh(meshed.mesh);
    this.summary.show(meshed);
    this.recolour();
  }

  showStatus(status: Status): void {
    this.stage.ariaBusy = String(status.state === "meshing");
    if (status.state === "meshing") {
      if (status.fraction > 0) this.progress.value = status.fraction;
      else this.progress.removeAttribute("value");
      return;
    }
    if (status.state === "failed") this.notice.showFailure(status.message);
    else this.notice.showProblems(status.problems, this.meshed !== undefined);
    const isStale = status.state === "failed" || status.problems.at(0)?.severity === "error";
    this.stage.classList.toggle("stale", isStale);
  }

  private setMeasure(measure: Measure): void {
    this.measure = measure;
    saveState({ measure });
    this.recolour();
  }

  private recolour(): void {
    if (!this.meshed) return;
    const colouring = colourBy(this.meshed.mesh, this.measure);
    this.view?.setShades(colouring.shades);
    this.legend.show(colouring);
  }
}
