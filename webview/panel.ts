import {
  ALGORITHMS,
  DEFAULT_OPTIONS,
  type AlgorithmName,
  type ProblemChoice,
} from "../extension/engine";
import { isErrorMeasure, isMeasure, type Measure } from "./colour/measures";
import { Activity } from "./controls/activity";
import { Drawer, isDrawerName, type DrawerName } from "./controls/drawer";
import { countOverrides, MeshControls } from "./controls/mesh-controls";
import { Notice } from "./controls/notice";
import { OverlayControls } from "./controls/overlay-controls";
import { FIRST_PROBLEM, ProblemBar } from "./controls/problem-bar";
import { Toolbar } from "./controls/toolbar";
import { element } from "./dom";
import { savedState, saveState, send } from "./host";
import { shownOverlays } from "./overlay/overlays";
import {
  isBlank,
  type Cursor,
  type FileChoices,
  type Picture,
  type Problem,
  type Status,
  type Subject,
} from "./protocol";
import { tagsAtCursor } from "./scene/selection";
import { Viewer } from "./viewer";

const NO_CHOICES: FileChoices = { ...DEFAULT_OPTIONS, parameters: [] };

/** Lays the page out, and keeps its controls in step with the host and the saved state. */
export class Panel {
  readonly viewer = new Viewer(savedMeasure(), {
    chooseProblem: (problem) => this.chooseProblem(problem),
    chooseAlgorithm: (algorithm) => this.overrideAlgorithm(algorithm),
  });
  private readonly toolbar = new Toolbar({
    colourBy: (measure) => this.colourBy(measure),
    stepToWorst: () => this.viewer.worst.step(1),
    toggleComparison: () => this.toggleComparison(),
    toggleDrawer: (name) => this.openDrawer(savedDrawer() === name ? undefined : name),
  });
  private readonly problemBar = new ProblemBar((choice) => this.solve(choice));
  private readonly notice = new Notice(({ marks }) => this.viewer.zoomTo(marks, 0.8));
  private readonly activity = new Activity();
  private readonly meshControls = new MeshControls();
  private readonly overlayControls = new OverlayControls((id, isShown) => {
    saveState({ overlays: { ...savedState().overlays, [id]: isShown } });
    this.refresh();
  });
  private readonly drawer = new Drawer(
    { controls: this.meshControls.root, overlays: this.overlayControls.root },
    () => this.closeDrawer(),
  );
  private picture: Picture | undefined;
  private solved: ProblemChoice | undefined;

  constructor(parent: HTMLElement) {
    const { camera, root } = this.viewer;
    camera.reset(savedState().camera);
    camera.onChange(() => saveState({ camera: camera.isFitted ? undefined : camera.state }));
    root.append(this.activity.root);
    const body = element("div", { class: "body" }, root, this.drawer.root);
    parent.append(this.toolbar.root, this.problemBar.root, this.notice.root, body);
    root.addEventListener("keydown", (event) => this.press(event));
    this.refresh();
  }

  showSubject(
    { source, follows, overrides, compared }: Subject,
    solved: ProblemChoice | undefined,
  ): void {
    if (source !== savedState().source) {
      this.picture = undefined;
      this.notice.root.hidden = true;
      this.viewer.camera.reset();
      this.viewer.changeLook({ isolated: undefined, selection: {} });
      this.viewer.root.classList.remove("stale");
      this.viewer.show(undefined);
    }
    if (JSON.stringify(solved) !== JSON.stringify(this.solved)) this.viewer.forgetSolutions();
    this.solved = solved;
    saveState({ source, follows, overrides, compared });
    this.refresh();
  }

  showPicture(picture: Picture): void {
    const keepsOlder = isBlank(picture) && this.picture !== undefined && !isBlank(this.picture);
    this.viewer.root.classList.toggle("stale", keepsOlder);
    this.notice.show(picture, keepsOlder);
    if (keepsOlder) return;
    this.picture = picture;
    this.viewer.show(picture);
    this.viewer.changeLook({ selection: {} });
    this.refresh();
  }

  showStatus(status: Status): void {
    this.viewer.root.ariaBusy = String(status.state === "working");
    this.activity.show(status);
    if (status.state === "failed") this.notice.showFailure(status.message);
  }

  showCursor(cursor: Cursor | undefined): void {
    const statements = this.picture?.drawing.statements ?? [];
    this.viewer.changeLook({ selection: cursor ? tagsAtCursor(statements, cursor) : {} });
  }

  private get choices(): FileChoices {
    return this.picture?.choices ?? NO_CHOICES;
  }

  private get algorithm(): AlgorithmName {
    return savedState().overrides?.algorithm ?? this.choices.algorithm;
  }

  private get measure(): Measure {
    const { errorMeasure } = savedState();
    return this.solved && isErrorMeasure(errorMeasure) ? errorMeasure : savedMeasure();
  }

  private refresh(): void {
    const { overrides = {}, overlays: chosen = {}, compared } = savedState();
    const { picture } = this;
    const overlays = shownOverlays(chosen, picture);
    this.toolbar.show({
      measure: this.measure,
      drawer: savedDrawer(),
      isComparing: compared !== undefined,
      hasMesh: picture?.meshed !== undefined,
      overrideCount: countOverrides(overrides, this.choices),
    });
    this.problemBar.show(this.solved);
    this.viewer.colourBy(this.measure);
    this.drawer.show(savedDrawer());
    this.meshControls.show(this.choices, overrides);
    this.overlayControls.show(overlays);
    this.viewer.showAlgorithms(this.algorithm, compared);
    this.viewer.changeLook({ overlays });
  }

  private colourBy(measure: Measure): void {
    const needsSolution = isErrorMeasure(measure);
    saveState(needsSolution ? { errorMeasure: measure } : { measure });
    if (needsSolution === (this.solved !== undefined)) this.refresh();
    else if (needsSolution) this.solve(savedState().problemChoice ?? FIRST_PROBLEM);
    else send({ type: "solve", choice: undefined });
  }

  private solve(choice: ProblemChoice): void {
    saveState({ problemChoice: choice });
    send({ type: "solve", choice });
  }

  private openDrawer(drawer: DrawerName | undefined): void {
    saveState({ drawer });
    this.refresh();
  }

  private closeDrawer(): void {
    this.toolbar.focusOpenToggle();
    this.openDrawer(undefined);
  }

  private toggleComparison(): void {
    const rival = ALGORITHMS.find((name) => name !== this.algorithm) ?? this.algorithm;
    send({ type: "compare", algorithm: savedState().compared ? undefined : rival });
  }

  private overrideAlgorithm(chosen: AlgorithmName): void {
    const algorithm = chosen === this.choices.algorithm ? undefined : chosen;
    send({ type: "override", overrides: { ...savedState().overrides, algorithm } });
  }

  private chooseProblem(problem: Problem): void {
    this.notice.turnTo(problem);
    send({ type: "reveal", location: problem.location });
  }

  private press({ key, ctrlKey, metaKey, altKey, target }: KeyboardEvent): void {
    // A dropdown takes letters to search its list.
    if (ctrlKey || metaKey || altKey || (target as Element).closest(".pane > header")) return;
    if (key === "w" || key === "W") this.viewer.worst.step(key === "w" ? 1 : -1);
    if (key !== "Escape") return;
    this.viewer.worst.stop();
    this.viewer.changeLook({ isolated: undefined, selection: {} });
  }
}

function savedMeasure(): Measure {
  const { measure } = savedState();
  return isMeasure(measure) ? measure : "smallestAngle";
}

function savedDrawer(): DrawerName | undefined {
  const { drawer } = savedState();
  return isDrawerName(drawer) ? drawer : undefined;
}
