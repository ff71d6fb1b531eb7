import { element } from "../dom";
import type { MeshedModel } from "../protocol";

/** The mesh in figures. */
export class Summary {
  readonly root = element("div", { class: "summary", role: "status" });

  show({ mesh, quality, milliseconds }: MeshedModel): void {
    const count = (value: number): string => Math.round(value).toLocaleString("en");
    this.root.replaceChildren(
      figure("triangles", count(mesh.triangles.length / 3)),
      figure("nodes", count(mesh.coordinates.length / 2)),
      figure("angles", `${quality.minAngle.toFixed(1)}°–${quality.maxAngle.toFixed(1)}°`),
      figure("time", `${count(milliseconds)} ms`),
    );
  }
}

function figure(name: string, value: string): HTMLElement {
  return element("div", {}, element("b", { id: name }, value), element("span", {}, name));
}
