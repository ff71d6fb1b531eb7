import {
  boundsOfPoints,
  diagonalOf,
  measureTriangle,
  type AlgorithmName,
  type Vector,
} from "../extension/engine";
import { colourMeshes } from "./colour/colouring";
import type { Measure } from "./colour/measures";
import { rankWorst } from "./colour/worst";
import { WorstStepper } from "./controls/worst-stepper";
import { zoomButtons } from "./controls/zoom-buttons";
import { element } from "./dom";
import { send } from "./host";
import { formatAngle } from "./numbers";
import { Pane } from "./pane";
import type { Comparison, Picture, Problem, Solution } from "./protocol";
import { boundsAround, centreOf } from "./scene/bounds";
import { Camera } from "./scene/camera";
import { triangleHit, type Hit } from "./scene/pick";
import { cornersOf } from "./scene/triangle-finder";
import { onThemeChange, readTheme } from "./theme";
import type { Look } from "./view";

export interface ViewerEvents {
  chooseProblem(problem: Problem): void;
  chooseAlgorithm(algorithm: AlgorithmName): void;
}

/** One pane, or two under one camera, and what they are coloured by. */
export class Viewer {
  readonly root = element("main");
  readonly camera = new Camera();
  readonly worst = new WorstStepper(
    () => this.rankWorst(),
    (triangle) => this.visitTriangle(triangle),
  );
  private look: Look = { theme: readTheme(), overlays: [], selection: {}, isolated: undefined };
  private readonly first: Pane;
  /** Made when first needed, and then kept: a page may hold only so many WebGL contexts. */
  private second: Pane | undefined;
  private picture: Picture | undefined;

  constructor(
    private measure: Measure,
    private readonly events: ViewerEvents,
  ) {
    this.first = this.addPane("Mesh", (algorithm) => events.chooseAlgorithm(algorithm));
    this.first.stage.append(this.worst.root, zoomButtons(this.camera));
    new ResizeObserver(([{ contentRect }]) =>
      this.camera.resize(contentRect.width, contentRect.height),
    ).observe(this.first.view.root);
    onThemeChange(() => this.changeLook({ theme: readTheme() }));
  }

  show(picture: Picture | undefined): void {
    this.picture = picture;
    this.first.show(picture?.drawing, picture?.meshed, picture?.problems);
    if (this.isComparing) this.second?.show(picture?.drawing);
    const { figure } = this.first;
    // A gap may be far smaller than any triangle.
    const hasMarks = picture?.problems.some(({ marks }) => marks.length > 0);
    if (figure?.bounds) this.camera.setSubject(figure.bounds, hasMarks ? 0 : figure.finestSize);
    this.recolour();
  }

  /** Opens or closes the second pane. */
  showAlgorithms(first: AlgorithmName, second: AlgorithmName | undefined): void {
    this.first.algorithm.show(first);
    const wasComparing = this.isComparing;
    this.root.classList.toggle("comparing", second !== undefined);
    if (second) {
      this.second ??= this.addPane("Compared mesh", (algorithm) =>
        send({ type: "compare", algorithm }),
      );
      this.second.algorithm.show(second);
    }
    if (this.isComparing === wasComparing) return;
    this.second?.show(second && this.picture?.drawing);
    this.recolour();
  }

  showComparison(comparison: Comparison): void {
    if (!this.second || !this.isComparing) return;
    this.second.show(this.picture?.drawing, comparison.meshed);
    if (comparison.failure) this.second.remark.textContent = comparison.failure;
    this.recolour();
  }

  showSolution(pane: number, solution: Solution): void {
    this.panes[pane].solution = solution;
    this.recolour();
  }

  forgetSolutions(): void {
    for (const pane of this.panes) pane.solution = undefined;
    this.recolour();
  }

  colourBy(measure: Measure): void {
    if (measure === this.measure) return;
    this.measure = measure;
    this.changeLook({ isolated: undefined });
    this.recolour();
  }

  changeLook(change: Partial<Look>): void {
    this.look = { ...this.look, ...change };
    for (const pane of this.panes) pane.setLook(this.look);
  }

  /** Shows some places with room around them. */
  zoomTo(places: readonly Vector[], surroundings: number): void {
    const bounds = boundsOfPoints(places);
    const whole = this.first.figure?.bounds ?? bounds;
    const size = diagonalOf(bounds) || diagonalOf(whole) / 10;
    this.camera.frame(boundsAround(centreOf(bounds), surroundings * size));
  }

  private get isComparing(): boolean {
    return this.root.classList.contains("comparing");
  }

  private get panes(): Pane[] {
    return this.second ? [this.first, this.second] : [this.first];
  }

  private addPane(name: string, chooseAlgorithm: (algorithm: AlgorithmName) => void): Pane {
    const pane = new Pane(name, this.camera, this.look, {
      click: (hit) => this.reveal(hit),
      chooseProblem: (problem) => this.events.chooseProblem(problem),
      isolate: (isolated) => this.changeLook({ isolated }),
      chooseAlgorithm,
    });
    this.root.append(pane.root);
    return pane;
  }

  private recolour(): void {
    this.worst.stop();
    const specimens = this.panes.flatMap(({ figure, solution }) =>
      figure?.mesh ? { mesh: figure.mesh, errors: solution?.errors } : [],
    );
    const colourings = colourMeshes(specimens, this.measure, this.picture?.drawing.groups ?? []);
    for (const pane of this.panes) pane.colour(pane.figure?.mesh && colourings.shift());
  }

  private reveal({ entity }: Hit): void {
    this.changeLook({ selection: entity ? { [entity.kind]: [entity.tag] } : {} });
    const statement = entity && this.picture?.drawing.statements[entity.statement];
    if (statement) send({ type: "pick", location: statement.location });
  }

  private rankWorst(): number[] {
    const { figure, colouring } = this.first;
    return figure?.mesh ? rankWorst(figure.mesh, colouring) : [];
  }

  private visitTriangle(triangle: number | undefined): string {
    const { figure, colouring, view } = this.first;
    if (triangle === undefined || !figure?.mesh) {
      view.pin(undefined);
      return "";
    }
    this.zoomTo(cornersOf(figure.mesh, triangle), 3);
    view.pin(triangleHit(figure, figure.mesh, triangle));
    if (!colouring?.scale.facts.poorness)
      return formatAngle(measureTriangle(figure.mesh, triangle).smallestAngle);
    const { scale, values } = colouring;
    return scale.facts.unit === "°"
      ? formatAngle(values[triangle])
      : scale.describe(values[triangle]);
  }
}
