import { ALGORITHMS, type AlgorithmName } from "../extension/engine";
import type { Colouring } from "./colour/colouring";
import type { ShadeRange } from "./colour/scale";
import { Legend } from "./controls/legend";
import { Summary } from "./controls/summary";
import { element } from "./dom";
import type { Drawing } from "./drawing";
import type { MeshedModel, Problem, Solution } from "./protocol";
import type { Camera } from "./scene/camera";
import { Figure } from "./scene/figure";
import { choose, type Control } from "./toolkit";
import { View, type Look, type ViewEvents } from "./view";

export interface PaneEvents extends ViewEvents {
  isolate(range: ShadeRange | undefined): void;
  chooseAlgorithm(algorithm: AlgorithmName): void;
}

/** One mesh: its view, its figures and its legend. A comparison has two. */
export class Pane {
  readonly root: HTMLElement;
  readonly view: View;
  /** Holds the view, and whatever floats over it. */
  readonly stage: HTMLElement;
  readonly algorithm: Control<AlgorithmName>;
  readonly remark = element("span");
  figure: Figure | undefined;
  colouring: Colouring | undefined;
  solution: Solution | undefined;
  private meshed: MeshedModel | undefined;
  private readonly summary = new Summary();
  private readonly legend: Legend;

  constructor(
    name: string,
    camera: Camera,
    private look: Look,
    events: PaneEvents,
  ) {
    this.view = new View(camera, look, events);
    this.legend = new Legend((range) => events.isolate(range));
    this.algorithm = choose(`${name}'s algorithm`, ALGORITHMS, (each) =>
      events.chooseAlgorithm(each),
    );
    this.stage = element("div", { class: "stage" }, this.view.root);
    this.root = element(
      "section",
      { class: "pane", "aria-label": name },
      element("header", {}, this.algorithm.root, this.remark),
      this.stage,
      element("footer", {}, this.summary.root, this.legend.root),
    );
  }

  /** `colour` must follow. */
  show(drawing?: Drawing, meshed?: MeshedModel, problems: readonly Problem[] = []): void {
    this.figure = drawing && new Figure(drawing, meshed?.mesh);
    this.view.show(this.figure, problems);
    this.meshed = meshed;
    this.solution = undefined;
    this.remark.textContent = meshed
      ? `${meshed.quality.percentAngles55to65.toFixed(1)}% of angles 55°–65°`
      : "";
  }

  colour(colouring: Colouring | undefined): void {
    this.colouring = colouring;
    this.view.colour(colouring);
    this.summary.show(this.figure?.drawing, this.meshed, colouring?.errors);
    if (colouring || !this.meshed) this.legend.show(colouring);
    else this.legend.explain(this.solution?.failure ?? "Not solved yet.");
    this.legend.showIsolated(this.look.isolated);
  }

  setLook(look: Look): void {
    if (look.isolated !== this.look.isolated) this.legend.showIsolated(look.isolated);
    this.look = look;
    this.view.setLook(look);
  }
}
