import type { Vector } from "../../extension/engine";
import { element } from "../dom";
import { describeLocation, type Problem } from "../protocol";
import type { Pen } from "./pen";

const MOST_MARKS = 200;
const DIAMETER_PIXELS = 24;

/** A ring on each fault. They are buttons, so that keyboards and screen readers reach them. */
export class Marks {
  readonly root = element("div", { class: "marks" });
  private marks: { readonly place: Vector; readonly button: HTMLElement }[] = [];

  constructor(private readonly onChoose: (problem: Problem) => void) {}

  show(problems: readonly Problem[]): void {
    this.marks = problems
      .flatMap((problem) => problem.marks.map((place) => ({ problem, place })))
      .slice(0, MOST_MARKS)
      .map(({ problem, place }) => {
        const title = `${describeLocation(problem.location)}: ${problem.message}`;
        const button = element("button", { class: `mark ${problem.severity}`, title });
        button.addEventListener("click", () => this.onChoose(problem));
        return { place, button };
      });
    // Errors come first, and must lie over a warning at the same place.
    this.root.replaceChildren(...this.marks.map(({ button }) => button).reverse());
  }

  /** Before any label is asked for, so that none hides a fault. */
  place(pen: Pen): void {
    const { camera } = pen;
    for (const { place, button } of this.marks) {
      const { x, y } = camera.toPixel(place);
      button.hidden = x < 0 || x > camera.width || y < 0 || y > camera.height;
      pen.keepClear({ x, y }, DIAMETER_PIXELS);
      button.style.translate = `${x}px ${y}px`;
    }
  }
}
