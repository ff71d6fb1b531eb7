import { MEASURES, type Measure } from "../colour/measures";
import { element } from "../dom";
import { send } from "../host";
import { dropdown, iconButton } from "../toolkit";
import type { DrawerName } from "./drawer";

export interface ToolbarActions {
  colourBy(measure: Measure): void;
  stepToWorst(): void;
  toggleComparison(): void;
  toggleDrawer(name: DrawerName): void;
}

export interface ToolbarState {
  readonly measure: Measure;
  readonly drawer: DrawerName | undefined;
  readonly isComparing: boolean;
  readonly hasMesh: boolean;
  readonly overrideCount: number;
}

export class Toolbar {
  readonly root: HTMLElement;
  private readonly measures = dropdown(
    "Colour by",
    Object.entries(MEASURES).map(([value, { label }]) => ({ value: value as Measure, label })),
    (measure) => this.actions.colourBy(measure),
  );
  private readonly worst = iconButton("worst", "Worst triangle", () => this.actions.stepToWorst());
  private readonly compare = iconButton("compare", "Compare algorithms", () =>
    this.actions.toggleComparison(),
  );
  private readonly overlays = iconButton("overlays", "Overlays", () =>
    this.actions.toggleDrawer("overlays"),
  );
  private readonly controls = iconButton("controls", "Mesh controls", () =>
    this.actions.toggleDrawer("controls"),
  );
  private readonly badge = element("span", { class: "badge", role: "status" });

  constructor(private readonly actions: ToolbarActions) {
    this.root = element(
      "header",
      { class: "toolbar", role: "toolbar", "aria-label": "Preview" },
      this.measures.root,
      this.worst,
      element("span", { class: "spacer" }),
      this.overlays,
      element("span", { class: "badged" }, this.controls, this.badge),
      this.compare,
      iconButton("export", "Export mesh", () => send({ type: "export" })),
    );
  }

  /** The focus must not vanish with the drawer that holds it. */
  focusOpenToggle(): void {
    this.root.querySelector<HTMLElement>('vscode-button[aria-expanded="true"]')?.focus();
  }

  show({ measure, drawer, isComparing, hasMesh, overrideCount }: ToolbarState): void {
    this.measures.show(measure);
    this.worst.disabled = !hasMesh;
    this.compare.setAttribute("aria-pressed", String(isComparing));
    this.overlays.setAttribute("aria-expanded", String(drawer === "overlays"));
    this.controls.setAttribute("aria-expanded", String(drawer === "controls"));
    this.badge.textContent = overrideCount > 0 ? String(overrideCount) : "";
    this.badge.ariaLabel = overrideCount > 0 ? `Overrides: ${overrideCount}` : null;
  }
}
