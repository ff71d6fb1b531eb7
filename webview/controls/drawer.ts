import { element } from "../dom";
import { iconButton } from "../toolkit";

const TITLES = { controls: "Mesh controls", overlays: "Overlays" };
export type DrawerName = keyof typeof TITLES;

export function isDrawerName(name: string | undefined): name is DrawerName {
  return name !== undefined && Object.hasOwn(TITLES, name);
}

/** Beside the mesh, or under it in a narrow panel, so that it never hides what it changes. */
export class Drawer {
  readonly root: HTMLElement;
  private readonly title = element("h2");

  constructor(
    private readonly pages: Record<DrawerName, HTMLElement>,
    onClose: () => void,
  ) {
    const heading = element("header", {}, this.title, iconButton("close", "Close", onClose));
    this.root = element("aside", { class: "drawer" }, heading, ...Object.values(pages));
    this.root.addEventListener("keydown", ({ key, target }) => {
      // A dropdown takes Escape to close its list.
      if (key === "Escape" && !(target as Element).closest('[role="combobox"]')) onClose();
    });
  }

  show(shown: DrawerName | undefined): void {
    this.root.hidden = shown === undefined;
    this.root.ariaLabel = this.title.textContent = shown ? TITLES[shown] : "";
    for (const [name, page] of Object.entries(this.pages)) page.hidden = name !== shown;
  }
}
