import type { Colouring } from "../colour/colouring";
import type { ShadeRange } from "../colour/scale";
import { element } from "../dom";
import { countOf } from "../numbers";

/** A power of two, so that the shader's floats put a triangle in the same bin. */
const BIN_COUNT = 32;
const HELP = "Drag, or press the arrow keys with or without Shift, to isolate triangles.";

/** Counts the triangles along a scale. Choosing bars isolates their triangles. */
export class Histogram {
  private readonly bars = Array.from({ length: BIN_COUNT }, () => element("span"));
  readonly root = element(
    "div",
    { class: "histogram", role: "group", tabindex: "0", title: HELP, "aria-label": "Histogram" },
    ...this.bars,
  );
  private counts = new Uint32Array(BIN_COUNT);
  private isolated: ShadeRange | undefined;
  /** The bins at which the choice began, and at which it ends. */
  private anchor = 0;
  private head = 0;

  constructor(private readonly onIsolate: (range: ShadeRange | undefined) => void) {
    const { root } = this;
    // Each bar shows its own slice of the ramp.
    this.bars.forEach(({ style }, bin) =>
      style.setProperty("--slice", `${(100 * bin) / (BIN_COUNT - 1)}% / ${100 * BIN_COUNT}% 100%`),
    );
    root.addEventListener("pointerdown", (event) => {
      root.setPointerCapture(event.pointerId);
      const bin = this.binAt(event);
      const isAlreadyChosen = this.isolated && bin === this.anchor && bin === this.head;
      this.choose(bin, bin);
      if (isAlreadyChosen) onIsolate(undefined);
    });
    root.addEventListener("pointermove", (event) => {
      if (!root.hasPointerCapture(event.pointerId) || this.binAt(event) === this.head) return;
      this.choose(this.anchor, this.binAt(event));
    });
    root.addEventListener("keydown", (event) => this.press(event));
  }

  count({ shades }: Colouring): void {
    const counts = (this.counts = new Uint32Array(BIN_COUNT));
    for (const shade of shades) counts[Math.min(BIN_COUNT - 1, Math.floor(shade * BIN_COUNT))]++;
    const tallest = Math.max(...counts);
    this.bars.forEach((bar, bin) => {
      // A lone poor triangle must not vanish beside thousands of good ones.
      bar.style.height = counts[bin] === 0 ? "0" : `max(2px, ${(100 * counts[bin]) / tallest}%)`;
    });
  }

  /** Marks the bars of a range, and gives the number of triangles in them, in words. */
  showIsolated(range: ShadeRange | undefined): string {
    this.isolated = range;
    let total = 0;
    this.bars.forEach((bar, bin) => {
      const isChosen = !!range && range[0] <= bin / BIN_COUNT && bin / BIN_COUNT < range[1];
      bar.classList.toggle("chosen", isChosen);
      if (isChosen) total += this.counts[bin];
    });
    return countOf(total, "triangle");
  }

  private binAt({ clientX }: PointerEvent): number {
    const { left, width } = this.root.getBoundingClientRect();
    return clampBin(Math.floor((BIN_COUNT * (clientX - left)) / width));
  }

  private press(event: KeyboardEvent): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const first = step > 0 ? 0 : BIN_COUNT - 1;
    const bin = this.isolated ? clampBin(this.head + step) : first;
    this.choose(this.isolated && event.shiftKey ? this.anchor : bin, bin);
  }

  private choose(anchor: number, head: number): void {
    [this.anchor, this.head] = [anchor, head];
    const end = Math.max(anchor, head) + 1;
    // The last bin also holds the shade 1.
    this.onIsolate([Math.min(anchor, head) / BIN_COUNT, end === BIN_COUNT ? 2 : end / BIN_COUNT]);
  }
}

function clampBin(bin: number): number {
  return Math.max(0, Math.min(BIN_COUNT - 1, bin));
}
