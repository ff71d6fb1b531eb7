import { element } from "../dom";
import { OVERLAYS, type Overlay } from "../overlay/overlays";
import { checkbox } from "../toolkit";

/** A checkbox for each overlay, the topmost first. */
export class OverlayControls {
  private readonly boxes = OVERLAYS.toReversed().map((overlay) => ({
    overlay,
    box: checkbox(overlay.label, (isShown) => this.onChange(overlay.id, isShown)),
  }));
  readonly root = element("div", { class: "checklist" }, ...this.boxes.map(({ box }) => box.root));

  constructor(private readonly onChange: (id: string, isShown: boolean) => void) {}

  show(shown: readonly Overlay[]): void {
    for (const { overlay, box } of this.boxes) box.show(shown.includes(overlay));
  }
}
