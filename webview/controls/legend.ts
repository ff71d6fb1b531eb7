import { COLOUR_STOPS, type Colouring } from "../colouring";
import { element } from "../dom";

const BIN_COUNT = 30;
const TICK_COUNT = 4;

/** The colour scale from poor to good, under a histogram of the triangles along it. */
export class Legend {
  private readonly bars = Array.from({ length: BIN_COUNT }, () => element("span"));
  private readonly ticks = element("div", { class: "ticks" });
  readonly root: HTMLElement;

  constructor() {
    const ramp = element("div", { class: "ramp" });
    ramp.style.background = `linear-gradient(to left, ${COLOUR_STOPS.join(", ")})`;
    const histogram = element("div", { class: "histogram" }, ...this.bars);
    this.root = element("div", { class: "legend", role: "img" }, histogram, ramp, this.ticks);
  }

  show({ scale, shades }: Colouring): void {
    const counts = new Uint32Array(BIN_COUNT);
    for (const shade of shades)
      counts[Math.min(BIN_COUNT - 1, Math.floor((1 - shade) * BIN_COUNT))]++;
    const tallest = Math.max(...counts);
    this.bars.forEach((bar, bin) => {
      // A lone poor triangle must not vanish beside thousands of good ones.
      bar.style.height = counts[bin] === 0 ? "0" : `max(1px, ${(100 * counts[bin]) / tallest}%)`;
      bar.title = `${counts[bin].toLocaleString("en")} of ${shades.length.toLocaleString("en")} triangles`;
    });

    const labels = Array.from({ length: TICK_COUNT }, (_, tick) => {
      const value = scale.poor + ((scale.good - scale.poor) * tick) / (TICK_COUNT - 1);
      const beyond = tick > 0 ? "" : scale.poor < scale.good ? "≤" : "≥";
      return `${beyond}${Number(value.toPrecision(3))}${scale.unit}`;
    });
    this.ticks.replaceChildren(...labels.map((label) => element("span", {}, label)));
    this.root.ariaLabel = `${scale.label}, from ${labels[0]} in yellow to ${labels.at(-1)} in blue`;
  }
}
