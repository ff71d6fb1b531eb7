import { element } from "../dom";
import { iconButton } from "../toolkit";

/** Walks through the poorest triangles. */
export class WorstStepper {
  private readonly text = element("span", { role: "status" });
  readonly root = element(
    "div",
    { class: "pill stepper", hidden: "" },
    iconButton("previous", "Previous worst triangle", () => this.step(-1)),
    this.text,
    iconButton("next", "Next worst triangle", () => this.step(1)),
    iconButton("close", "Stop stepping", () => this.stop()),
  );
  private ranked: readonly number[] = [];
  private position = 0;

  constructor(
    private readonly rank: () => readonly number[],
    /** Gives the triangle's figure in words. */
    private readonly visit: (triangle: number | undefined) => string,
  ) {}

  /** The first step goes to the very worst. */
  step(by: 1 | -1): void {
    const isFirst = this.ranked.length === 0;
    if (isFirst) this.ranked = this.rank();
    const { length } = this.ranked;
    if (length === 0) return;
    this.position = isFirst ? 0 : (this.position + by + length) % length;
    this.root.hidden = false;
    const figure = this.visit(this.ranked[this.position]);
    this.text.textContent = `Worst ${this.position + 1} of ${length}: ${figure}`;
  }

  stop(): void {
    this.ranked = [];
    this.root.hidden = true;
    this.visit(undefined);
  }
}
